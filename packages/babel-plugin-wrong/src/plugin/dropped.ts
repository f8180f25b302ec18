/** Guards each answer that nothing receives. */
import type * as t from "@babel/types";
import type { GuardKind } from "../protocol";
import { isComparison, isQuestion } from "./policy";
import type { Recorder } from "./recorder";
import type { Search } from "./searches";
import {
  isCall,
  isFunctionLiteral,
  isMember,
  lastName,
  statementsIn,
  unwrap,
  type Call,
  type FunctionLiteral,
} from "./syntax";

/** Guards an expression whose value nothing receives: a statement, or the `a` of `(a, b)`. */
export function guardDropped(
  expression: t.Node,
  recorder: Recorder,
  kind: GuardKind = "dropped",
): void {
  const whole = unwrap(expression);
  if (whole.start! < recorder.guards.tryEnd) return;
  const todo = [whole];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const node = unwrap(next);
    if (isAnswer(node, recorder)) return recorder.guards.add(kind, whole);
    if (node.type === "LogicalExpression") todo.push(node.right);
    else if (node.type === "ConditionalExpression") todo.push(node.alternate, node.consequent);
    else if (node.type === "SequenceExpression") todo.push(...node.expressions);
    else if (node.type === "AwaitExpression") todo.push(node.argument);
    else if (node.type === "UnaryExpression" && node.operator === "!") todo.push(node.argument);
    else if (isCall(node) && isLoop(node)) guardLoop(node, recorder);
  }
}

/** `forEach`, or a `map` whose own value is dropped, drops all that its callback returns. */
export function guardLoop(call: Call, recorder: Recorder): void {
  const body = callbackOf(call)?.body;
  if (body?.type !== "BlockStatement") return body && guardDropped(body, recorder, "looped");
  for (const node of statementsIn(body, "outside try")) {
    if (node.type === "ExpressionStatement") guardDropped(node.expression, recorder);
    if (node.type !== "ReturnStatement" || !node.argument) continue;
    // It reads as the block's own `return false`, and ends only one call.
    const returned = unwrap(node.argument);
    if (returned.type === "BooleanLiteral") recorder.guards.add("looped", returned);
    else guardDropped(returned, recorder, "looped");
  }
}

/** A search's callback that has braces and no `return` says no to every item. */
export function guardUnanswered(
  callback: FunctionLiteral,
  search: Search,
  recorder: Recorder,
): void {
  if (callback.body.type !== "BlockStatement") return;
  const statements = statementsIn(callback.body, "all");
  if (statements.some((node) => node.type === "ReturnStatement" && node.argument)) return;
  recorder.guards.add("unanswered", callback, search.parts[1]);
}

/** True for what is there only for its truth. A callback with statements may be there for those. */
function isAnswer(node: t.Node, { findings }: Recorder): boolean {
  if (node.type === "BinaryExpression") return isComparison(node.operator);
  if (!isCall(node)) return false;
  const role = findings.roles.get(node);
  if (role) return role !== "expect";
  const callee = unwrap(node.callee);
  if (!isMember(callee) || !isQuestion(callee)) return false;
  const callback = callbackOf(node);
  return !callback || callback.body.type !== "BlockStatement";
}

const isLoop = ({ callee }: Call): boolean =>
  ["forEach", "map"].includes(lastName(unwrap(callee))!);

function callbackOf({ arguments: [first] }: Call): FunctionLiteral | undefined {
  const node = first && unwrap(first);
  return node && isFunctionLiteral(node) ? node : undefined;
}
