/** The ways in which a claim can pass by accident. Each gets a guard, for the runtime to check. */
import type * as t from "@babel/types";
import { guardDropped, guardLoop } from "./dropped";
import { guardIdentity, guardLiteral, guardSought, isTruthy } from "./fixed";
import { givesIndex, isEquality, kindOf } from "./policy";
import { guardCompared, guardCondition, guardOperator, guardProperty } from "./forgotten";
import type { Recorder } from "./recorder";
import { isCall, isMember, lastName, rootOf, unwrap } from "./syntax";

/** Guards what any part does with its operands, wherever in the claim it stands. */
export function guardOperands(node: t.Node, recorder: Recorder): void {
  if (!recorder.guards.isOn) return;
  const converted = convertedBy(node);
  if (converted) {
    guardCondition(converted, recorder);
  } else if (node.type === "LogicalExpression") {
    if (node.operator !== "??") guardCondition(node.left, recorder);
  } else if (node.type === "ConditionalExpression") {
    guardCondition(node.test, recorder);
  } else if (node.type === "SequenceExpression") {
    for (const each of node.expressions.slice(0, -1)) guardDropped(each, recorder);
  } else if (node.type === "BinaryExpression") {
    if (isEquality(node.operator)) guardIdentity(node, recorder);
    guardOperator(node, recorder);
  } else if (isMember(node)) {
    guardProperty(node, recorder);
  } else if (isCall(node)) {
    guardSought(node, recorder);
    guardCompared(node, recorder);
  }
}

/** The `a` of `!a` and of `Boolean(a)`. */
function convertedBy(node: t.Node): t.Node | undefined {
  if (node.type === "UnaryExpression") return node.operator === "!" ? node.argument : undefined;
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  return callee.type === "Identifier" && callee.name === "Boolean" ? node.arguments[0] : undefined;
}

/** How an expression whose truth decides came to stand there. */
export interface Standing {
  /** Its value is also what the assertion receives. */
  isResult: boolean;
  /** Some other test decides, so text or a number may stand for true: `ok && "done"`. */
  isLabel: boolean;
  isAfterComma?: boolean;
}

/** `() => 1` and `!1` stand for a boolean, and `() => "a === b"` does not. */
export const alone = (node: t.Node, isResult: boolean): Standing => ({
  isResult,
  isLabel: unwrap(node).type === "NumericLiteral",
});

/** Guards an expression whose truth decides: the claim, an `if` test, or the answer to a search. */
export function guardVerdict(verdict: t.Node, recorder: Recorder, standing: Standing): void {
  const todo: [t.Node, Standing][] = [[verdict, standing]];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [node, { isResult }] = [unwrap(next[0]), next[1]];
    const converted = convertedBy(node);
    if (converted) {
      todo.push([converted, alone(converted, false)]);
    } else if (node.type === "LogicalExpression") {
      const [isAnd, isLabel] = [node.operator === "&&", node.operator !== "||"];
      todo.push([node.right, { isResult, isLabel }]);
      todo.push([node.left, { isResult: isResult && isAnd, isLabel }]);
    } else if (node.type === "ConditionalExpression") {
      const isLabel = !isTruthy(node.consequent, recorder) || !isTruthy(node.alternate, recorder);
      const branch = { isResult, isLabel };
      todo.push(
        [node.alternate, branch],
        [node.consequent, branch],
        [node.test, alone(node.test, false)],
      );
    } else if (node.type === "SequenceExpression") {
      todo.push([node.expressions.at(-1)!, { isResult, isLabel: false, isAfterComma: true }]);
    } else if (node.type === "AssignmentExpression") {
      const value = firstOperandOf(node.right);
      const isLiteral = kindOf(value) === "literal" && recorder.table.covers(value);
      const isPlain = node.operator === "=" && !node.left.type.endsWith("Pattern");
      if (isPlain && isLiteral) recorder.guards.add("assignment", node);
    } else {
      guardLiteral(node, recorder, next[1]);
      guardDecidingCall(node, recorder, isResult);
    }
  }
}

function guardDecidingCall(node: t.Node, recorder: Recorder, isResult: boolean): void {
  const { guards, findings } = recorder;
  const call = node.type === "AwaitExpression" ? unwrap(node.argument) : node;
  if (!isCall(call)) return;
  const callee = unwrap(call.callee);
  if (findings.roles.get(call) === "expect") {
    guards.add("expectation", call);
  } else if (isMember(callee) && findings.roles.get(rootOf(callee)) === "expect") {
    if (isResult) guards.add("matcher", node, node);
  } else if (lastName(callee) === "filter") {
    guards.add("filter", node, node);
  } else if (givesIndex(callee)) {
    guards.add("index", node, node);
  } else if (lastName(callee) === "forEach") {
    guardLoop(call, recorder);
  }
}

/** `state = "done" && count === 1` assigns the whole `&&`, and the literal is its first operand. */
function firstOperandOf(expression: t.Node): t.Node {
  let node = unwrap(expression);
  while (node.type === "LogicalExpression") node = unwrap(node.left);
  return node;
}
