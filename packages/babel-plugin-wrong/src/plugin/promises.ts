/** Guards each place that would take a promise for its value, if an `await` were forgotten. */
import type * as t from "@babel/types";
import { isEquality, isLookUp, isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import type { Search } from "./searches";
import { isCall, receiverOf, unwrap, type Member } from "./syntax";

/**
 * A call whose value is taken for true or false must not give a promise. That is `f()` and `g()` in
 * `!(a ? f() : b && g())`. With a `search`, the value is what its callback returns.
 */
export function guardCondition(condition: t.Node, recorder: Recorder, search?: Search): void {
  const todo = [condition];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const node = unwrap(next);
    if (node.type === "LogicalExpression") {
      todo.push(node.right);
      // The left of `&&` and `||` is a condition in its own right.
      if (node.operator === "??") todo.push(node.left);
    } else if (node.type === "ConditionalExpression") {
      todo.push(node.alternate, node.consequent);
    } else if (node.type === "SequenceExpression") {
      todo.push(node.expressions.at(-1)!);
    } else if (node.type === "AssignmentExpression") {
      todo.push(node.right);
    } else if (kindOf(node) === "call") {
      if (search) recorder.guards.add("answer", node, node, storeOf(node), ...search.parts);
      else recorder.guards.add("condition", node, node, storeOf(node));
    }
  }
}

/** `count() !== 0` is true of any promise. `pending() !== undefined` asks whether there is one. */
export function guardOperator(node: t.BinaryExpression, recorder: Recorder): void {
  if (node.operator === "in" || node.operator === "instanceof") return;
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const guard = (operand: t.Node, other: t.Node): void => {
    if (!isResult(operand, recorder) || (isEquality(node.operator) && isNullish(other))) return;
    const mayBeSame = isEquality(node.operator) && !isWrittenOut(other);
    recorder.guards.add(
      "operand",
      operand,
      operand,
      storeOf(operand),
      mayBeSame ? other : undefined,
    );
  };
  guard(left, right);
  guard(right, left);
}

/** `load().error` is undefined for any promise. */
export function guardProperty(member: Member, recorder: Recorder): void {
  const object = unwrap(member.object);
  if (isResult(object, recorder)) recorder.guards.add("property", object, object, member);
}

/** A call, or a variable that holds what one gave. */
const isResult = (node: t.Node, { findings }: Recorder): boolean =>
  kindOf(node) === "call" || findings.results.has(node);

/** The `cache` of `cache.get(key)`, which may hold promises on purpose. */
const storeOf = (node: t.Node): t.Node | undefined =>
  isCall(node) && isLookUp(unwrap(node.callee)) ? receiverOf(node) : undefined;

const isNullish = (node: t.Node): boolean =>
  node.type === "NullLiteral" ||
  (node.type === "Identifier" && node.name === "undefined") ||
  (node.type === "UnaryExpression" && node.operator === "void");
