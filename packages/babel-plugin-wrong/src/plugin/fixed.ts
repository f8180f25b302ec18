/** Guards each result that what is written in place has fixed, whatever the truth is. */
import type * as t from "@babel/types";
import type { Standing } from "./accidents";
import { isBuiltInClass, isPrimitive, isSeeker, isWrittenOut } from "./policy";
import type { Recorder } from "./recorder";
import { isMember, lastName, receiverOf, unwrap, type Call } from "./syntax";

/** A literal that is taken for true: `[a > 0, "why"]`, `role === "admin" || "owner"`. */
export function guardLiteral(node: t.Node, recorder: Recorder, standing: Standing): void {
  const { guards } = recorder;
  if (isObjectLiteral(node)) return guards.add("literal", node, node);
  if (standing.isLabel) return;
  if (isText(node, recorder)) guards.add(standing.isAfterComma ? "explanation" : "truthy", node);
  else if (isTruthyNumber(node)) guards.add("literal", node, node);
}

export function isTruthy(expression: t.Node, recorder: Recorder): boolean {
  const node = unwrap(expression);
  if (node.type === "BooleanLiteral") return node.value;
  return isObjectLiteral(node) || isTruthyNumber(node) || isText(node, recorder);
}

/** `roles !== ["admin"]` and `ratio !== NaN` are true of every value. */
export function guardIdentity(node: t.BinaryExpression, { guards, table }: Recorder): void {
  const [left, right] = [unwrap(node.left), unwrap(node.right)];
  const isNaN = (side: t.Node): boolean =>
    side.type === "Identifier" && side.name === "NaN" && table.covers(side);

  if (isNaN(left) || isNaN(right)) return guards.add("nan", node);
  if (!isNew(left) && !isNew(right)) return;
  // `==` converts a literal when the other side is a primitive: `"a" == ["a"]`.
  if (node.operator.length === 3) guards.add("fresh", node);
  else guards.add("fresh", node, isNew(right) ? left : right);
}

/** A call that looks for what cannot be there: `users.includes({ id: 1 })`. */
export function guardSought(call: Call, recorder: Recorder): void {
  const { guards, findings } = recorder;
  if (call.arguments.some(({ type }) => type === "SpreadElement")) return;
  const [first, second] = call.arguments.map(unwrap);
  const [callee, receiver] = [unwrap(call.callee), receiverOf(call)];
  if (!first) return;

  if (receiver && isSeeker(callee)) {
    if (isNew(first)) guards.add("sought", call, receiver);
    guardShape(receiver, first, recorder);
  } else if (second && findings.roles.get(call) === "contains") {
    guardShape(first, second, recorder);
  } else if (second && receiver && lastName(receiver) === "Object" && lastName(callee) === "is") {
    if (isNew(first) || isNew(second)) guards.add("fresh", call);
  }
}

/** Every item of `send.mock.calls` has one shape, as has every item of `send.mock.results`. */
function guardShape(collection: t.Node, item: t.Node, { guards }: Recorder): void {
  if (!isMember(collection) || !["calls", "results"].includes(lastName(collection)!)) return;
  const mock = unwrap(collection.object);
  if (lastName(mock) === "mock") guards.add("shape", collection, collection, mock, item);
}

const isObjectLiteral = (node: t.Node): boolean => isWrittenOut(node) && !isPrimitive(node);

const isTruthyNumber = (node: t.Node): boolean =>
  node.type === "NumericLiteral" && node.value !== 0;

/** An object that nothing else can hold yet. A class of the user's may hand out an old instance. */
function isNew(node: t.Node): boolean {
  if (node.type !== "NewExpression") return isObjectLiteral(node);
  const type = unwrap(node.callee);
  return type.type === "Identifier" && isBuiltInClass(type.name);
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
