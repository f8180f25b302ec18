/** The ways in which a claim can pass by accident. Each gets a guard, for the runtime to check. */
import type * as t from "@babel/types";
import { isLookUp, isPrimitive, isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import type { Search } from "./searches";
import { isCall, isMember, lastName, receiverOf, rootOf, unwrap } from "./syntax";

const EQUALITIES = new Set(["===", "!==", "==", "!="]);

/** `in` is not here: `"key" in proxy;` is how a test sets off a trap. */
const COMPARISONS = new Set([...EQUALITIES, "<", "<=", ">", ">=", "instanceof"]);

/** Guards what any part does with its operands, wherever in the claim it stands. */
export function guardOperands(node: t.Node, recorder: Recorder): void {
  switch (node.type) {
    case "LogicalExpression":
      if (node.operator !== "??") guardCondition(node.left, recorder);
      break;
    case "UnaryExpression":
      if (node.operator === "!") guardCondition(node.argument, recorder);
      break;
    case "ConditionalExpression":
      guardCondition(node.test, recorder);
      break;
    case "CallExpression": {
      const callee = unwrap(node.callee);
      const isBoolean = callee.type === "Identifier" && callee.name === "Boolean";
      if (isBoolean && node.arguments[0]) guardCondition(node.arguments[0], recorder);
      break;
    }
    case "SequenceExpression":
      for (const each of node.expressions.slice(0, -1)) guardDropped(each, recorder);
      break;
    case "BinaryExpression":
      if (EQUALITIES.has(node.operator)) guardIdentity(node, recorder);
      break;
  }
}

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
      const store = isCall(node) && isLookUp(unwrap(node.callee)) ? receiverOf(node) : undefined;
      if (search) recorder.guards.add("answer", node, node, store, ...search.parts);
      else recorder.guards.add("condition", node, node, store);
    }
  }
}

/**
 * Guards an expression whose truth decides: the claim, an `if` test, or the answer to a search.
 * `isResult` is true where its value is also what the assertion receives.
 */
export function guardVerdict(verdict: t.Node, recorder: Recorder, isResult: boolean): void {
  const { guards } = recorder;
  const todo: [t.Node, boolean][] = [[verdict, isResult]];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [node, isResult] = [unwrap(next[0]), next[1]];
    if (node.type === "LogicalExpression") {
      if (node.operator === "||" && isText(node.right, recorder)) {
        guards.add("truthy", unwrap(node.right));
      }
      todo.push([node.right, isResult], [node.left, isResult && node.operator === "&&"]);
    } else if (node.type === "UnaryExpression" && node.operator === "!") {
      todo.push([node.argument, false]);
    } else if (node.type === "ConditionalExpression") {
      todo.push([node.alternate, isResult], [node.consequent, isResult], [node.test, false]);
    } else if (node.type === "SequenceExpression") {
      const last = unwrap(node.expressions.at(-1)!);
      if (isText(last, recorder)) guards.add("explanation", last);
      todo.push([last, isResult]);
    } else if (node.type === "AssignmentExpression") {
      const value = firstOperandOf(node.right);
      const isLiteral = kindOf(value) === "literal" && recorder.table.covers(value);
      const isPlain = node.operator === "=" && !node.left.type.endsWith("Pattern");
      if (isPlain && isLiteral) guards.add("assignment", node);
    } else {
      guardDecidingCall(node, recorder, isResult);
    }
  }
}

function guardDecidingCall(node: t.Node, { guards, findings }: Recorder, isResult: boolean): void {
  const call = node.type === "AwaitExpression" ? unwrap(node.argument) : node;
  if (!isCall(call)) return;
  const callee = unwrap(call.callee);
  if (findings.roles.get(call) === "expect") {
    guards.add("expectation", call);
  } else if (isMember(callee) && findings.roles.get(rootOf(callee)) === "expect") {
    if (isResult) guards.add("matcher", node, node);
  } else if (lastName(callee) === "filter") {
    guards.add("filter", node, node);
  }
}

/** Guards an expression whose value nothing receives: a statement, or the `a` of `(a, b)`. */
export function guardDropped(expression: t.Node, { guards, findings }: Recorder): void {
  const whole = unwrap(expression);
  if (whole.start! < guards.tryEnd) return;
  let node = whole;
  for (;;) {
    if (node.type === "LogicalExpression") node = unwrap(node.right);
    else if (node.type === "UnaryExpression" && node.operator === "!") node = unwrap(node.argument);
    else break;
  }
  const isOperator = node.type === "BinaryExpression" && COMPARISONS.has(node.operator);
  if (isOperator || findings.roles.get(node) === "comparison") guards.add("dropped", whole);
}

/** `roles !== ["admin"]` and `ratio !== NaN` are true of every value. */
function guardIdentity(node: t.BinaryExpression, { guards, table }: Recorder): void {
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const isNaN = (side: t.Node): boolean =>
    side.type === "Identifier" && side.name === "NaN" && table.covers(side);
  const isFresh = (side: t.Node): boolean => isWrittenOut(side) && !isPrimitive(side);

  if (isNaN(left) || isNaN(right)) return guards.add("nan", node);
  if (!isFresh(left) && !isFresh(right)) return;
  // `==` converts a literal when the other side is a primitive: `"a" == ["a"]`.
  if (node.operator.length === 3) guards.add("fresh", node);
  else guards.add("fresh", node, isFresh(right) ? left : right);
}

/** A string that cannot be empty: `"why"`, `` `got ${n}` `` or `"got " + n`. */
function isText(expression: t.Node, { table }: Recorder): boolean {
  const isWritten = (node: t.Node): boolean =>
    table.covers(node) &&
    (node.type === "StringLiteral"
      ? node.value !== ""
      : node.type === "TemplateLiteral" && node.quasis.some(({ value }) => value.raw !== ""));

  let node = unwrap(expression);
  for (; node.type === "BinaryExpression" && node.operator === "+"; node = unwrap(node.left)) {
    if (isWritten(unwrap(node.right))) return true;
  }
  return isWritten(node);
}

/** `state = "done" && count === 1` assigns the whole `&&`, and the literal is its first operand. */
function firstOperandOf(expression: t.Node): t.Node {
  let node = unwrap(expression);
  while (node.type === "LogicalExpression") node = unwrap(node.left);
  return node;
}
