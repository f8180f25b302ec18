/** Guards each place that takes a promise or a method for its value, if `await` or `()` is forgotten. */
import type * as t from "@babel/types";
import { isEquality, isLookUp, isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import type { Search } from "./searches";
import { isCall, isMember, receiverOf, unwrap, type Call, type Member } from "./syntax";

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

/** `count() !== 0` is true of any promise, and `cart.count !== 0` of any method. */
export function guardOperator(
  { operator, left, right }: t.BinaryExpression,
  recorder: Recorder,
): void {
  if (operator === "in" || operator === "instanceof") return;
  const { guards } = recorder;
  // Where a difference fails the claim, the commonest comparisons need no guard.
  const wantsDifference = recorder.isDenial || operator === "!==" || operator === "!=";
  const pair: Pair = [unwrap(left), unwrap(right)];
  for (const [operand, other] of sidesOf(pair, isEquality(operator))) {
    if (isResult(operand, recorder))
      guards.add("operand", operand, operand, storeOf(operand), other);
    else if (wantsDifference && isMember(operand)) guards.add("method", operand, operand, other);
  }
}

/** `equal(cart.items, [])` is false of any method. The helpers find a promise by themselves. */
export function guardCompared(call: Call, { guards, findings }: Recorder): void {
  const args = call.arguments.map(unwrap);
  if (findings.roles.get(call) !== "comparison" || args.length !== 2) return;
  if (args.some(({ type }) => type === "SpreadElement")) return;
  for (const [operand, other] of sidesOf(args as Pair, true)) {
    if (isMember(operand)) guards.add("method", operand, operand, other, call);
  }
}

type Pair = [t.Node, t.Node];

/**
 * Each side, with the other if that may be the same promise or function. Against `null` or
 * `undefined`, an equality asks only whether there is one, so that side is left out.
 */
function sidesOf([left, right]: Pair, isEquality: boolean): [t.Node, t.Node | undefined][] {
  const sides: Pair[] = [
    [left, right],
    [right, left],
  ];
  return sides
    .filter(([, other]) => !(isEquality && isNullish(other)))
    .map(([side, other]) => [side, isEquality && !isWrittenOut(other) ? other : undefined]);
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
