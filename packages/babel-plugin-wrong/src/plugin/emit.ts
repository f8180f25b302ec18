/** The nodes that the rewrite adds. They are plain objects: Babel's builders validate, slowly. */
import type * as t from "@babel/types";
import { EXCHANGE } from "../protocol";
import type { FunctionLiteral } from "./syntax";

export const name = (name: string): t.Identifier => ({ type: "Identifier", name });
export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });
export const number = (value: number): t.NumericLiteral => ({ type: "NumericLiteral", value });

const unary = (operator: t.UnaryExpression["operator"], argument: t.Expression): t.Expression => ({
  type: "UnaryExpression",
  operator,
  argument,
  prefix: true,
});

const binary = (left: t.Expression, operator: "!==" | "&", right: t.Expression): t.Expression => ({
  type: "BinaryExpression",
  operator,
  left,
  right,
});

const index = (object: t.Expression, property: t.Expression): t.MemberExpression => ({
  type: "MemberExpression",
  object,
  property,
  computed: true,
});

export const nothing = (): t.Expression => unary("void", number(0));

export const array = (...elements: (t.Expression | null)[]): t.Expression => ({
  type: "ArrayExpression",
  elements,
});

export const sequence = (...expressions: t.Expression[]): t.SequenceExpression => ({
  type: "SequenceExpression",
  expressions,
});

export const property = (object: t.Expression, key: string): t.MemberExpression => ({
  type: "MemberExpression",
  object,
  property: name(key),
  computed: false,
});

export const call = (callee: t.Expression, ...args: t.Expression[]): t.CallExpression => ({
  type: "CallExpression",
  callee,
  arguments: args,
});

export const arrow = (param: string, body: t.Expression): t.Expression => ({
  type: "ArrowFunctionExpression",
  params: [name(param)],
  body,
  async: false,
  expression: true,
});

export const assign = (
  left: t.Identifier | t.MemberExpression,
  right: t.Expression,
  operator = "=",
): t.Expression => ({ type: "AssignmentExpression", operator, left, right });

/** `record[3]` */
export const slot = (record: string, at: number): t.MemberExpression =>
  index(name(record), number(at));

/** `record[3] = value` */
export const store = (record: string, at: number, value: t.Expression): t.Expression =>
  assign(slot(record, at), value);

/** `record[3] = -~record[3]`, which counts up from an empty slot. */
export const count = (record: string, at: number): t.Expression =>
  store(record, at, unary("-", unary("~", slot(record, at))));

/** `callee?.(args)` */
export const optionalCall = (callee: t.Expression, args: t.Expression[]): t.Expression => ({
  type: "OptionalCallExpression",
  callee,
  arguments: args,
  optional: true,
});

/** `object?.key` */
export const optionalProperty = (object: t.Expression, key: string): t.Expression => ({
  type: "OptionalMemberExpression",
  object,
  property: name(key),
  computed: false,
  optional: true,
});

/** `object?.key(args)` */
export const optionalMethodCall = (
  object: t.Expression,
  key: string,
  args: t.Expression[],
): t.Expression => ({
  type: "OptionalCallExpression",
  callee: optionalProperty(object, key),
  arguments: args,
  optional: false,
});

/** `record[0]?.(receiver)` */
export const copy = (record: string, receiver: t.Expression): t.Expression =>
  optionalCall(slot(record, 0), [receiver]);

/** `(record.x = value, hook, record.x)`: the value, unless the hook puts another in its place. */
export function exchange(
  record: string,
  value: t.Expression,
  hook: t.Expression,
): t.SequenceExpression {
  const held = (): t.MemberExpression => property(name(record), EXCHANGE);
  return sequence(assign(held(), value), hook, held());
}

/** `globalThis.key` */
export const global = (key: string): t.Expression => property(name("globalThis"), key);

/**
 * `record = {}.constructor(record)`, which makes a record when the caller gave none. It is
 * `Object(record)` without the global, and `??=` without the branch that coverage would count.
 */
export const ensureRecord = (record: string): t.Expression =>
  assign(
    name(record),
    call(property({ type: "ObjectExpression", properties: [] }, "constructor"), name(record)),
  );

/**
 * `[, 1][first !== null & again !== void 0] &&= rest`: undefined when the value is nullish, and
 * otherwise `rest`. A conditional would say it better, but coverage would count it as a branch.
 */
export function unlessNullish(
  first: t.Expression,
  again: t.Expression,
  rest: t.Expression,
): t.Expression {
  const isPresent = binary(
    binary(first, "!==", { type: "NullLiteral" }),
    "&",
    binary(again, "!==", nothing()),
  );
  return onlyIf(isPresent, rest);
}

/** `[, 1][test] &&= rest`, for a test that gives 0 or 1. */
const onlyIf = (test: t.Expression, rest: t.Expression): t.Expression =>
  assign(index(array(null, number(1)), test), rest, "&&=");

/** `[, 1][+(typeof require !== "undefined")] &&= rest` */
export function ifAbleToRequire(rest: t.Expression): t.Expression {
  const isAble = binary(unary("typeof", name("require")), "!==", string("undefined"));
  return onlyIf(unary("+", isAble), rest);
}

/** `require("source").key` */
export const required = (source: string, key: string): t.Expression =>
  property(call(name("require"), string(source)), key);

/** `var name = init, …` */
export const variables = (names: string[], init?: t.Expression): t.VariableDeclaration => ({
  type: "VariableDeclaration",
  kind: "var",
  declarations: names.map((each) => ({ type: "VariableDeclarator", id: name(each), init })),
});

/** `catch (error) { throw (notice, error); }` */
export function rethrow(error: string, notice: t.Expression): t.CatchClause {
  const body = block({ type: "ThrowStatement", argument: sequence(notice, name(error)) });
  return { type: "CatchClause", param: name(error), body };
}

/** `{ try { statement } handler }`. Coverage finds a branch by the block, and does not count one. */
export const tried = (statement: t.Statement, handler: t.CatchClause): t.Statement =>
  inPlaceOf(statement, block({ type: "TryStatement", block: block(statement), handler }));

export const block = (...body: t.Statement[]): t.BlockStatement => ({
  type: "BlockStatement",
  body,
  directives: [],
});

/** `import { imported as local } from "source"` */
export const importAs = (imported: string, local: string, source: string): t.Statement => ({
  type: "ImportDeclaration",
  specifiers: [{ type: "ImportSpecifier", imported: name(imported), local: name(local) }],
  source: string(source),
});

/** Coverage leaves out a statement that has no location, and cannot show such a branch. */
export function inPlaceOf<Node extends t.Node>(old: t.Node, node: Node): Node {
  node.loc = old.loc;
  return node;
}

/** Adds arguments after the `arity` that are the user's, with `void 0` for any left out. */
export function append(call: t.CallExpression, arity: number, ...args: t.Expression[]): void {
  while (call.arguments.length < arity) call.arguments.push(nothing());
  call.arguments.push(...args);
}

/** Makes `first` the first thing that a function does. */
export function prepend(fn: FunctionLiteral, first: t.Expression): void {
  if (fn.body.type === "BlockStatement") {
    fn.body.body.unshift({ type: "ExpressionStatement", expression: first });
  } else {
    fn.body = inPlaceOf(fn.body, sequence(first, fn.body));
  }
}
