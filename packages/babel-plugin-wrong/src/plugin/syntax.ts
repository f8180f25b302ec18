/** Questions about the shape of a node. */
import type * as t from "@babel/types";

export type FunctionLiteral = t.ArrowFunctionExpression | t.FunctionExpression;
export type Member = t.MemberExpression | t.OptionalMemberExpression;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Link = Member | Call;

type Wrapper = t.Node & { expression: t.Expression };

const WRAPPERS = new Set([
  "ParenthesizedExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TypeCastExpression",
]);

export const isWrapper = (node: t.Node): node is Wrapper => WRAPPERS.has(node.type);

/** Sees through parentheses and type syntax: `(x as T)!` is `x`. */
export function unwrap<Node extends t.Node>(node: Node): Node | t.Expression {
  let inner: Node | t.Expression = node;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** Replaces what `unwrap` would find, and keeps the wrappers around it. */
export function replaceInner(
  node: t.Expression,
  replace: (inner: t.Expression) => t.Expression,
): t.Expression {
  if (!isWrapper(node)) return replace(node);
  node.expression = replaceInner(node.expression, replace);
  return node;
}

export const isMember = (node: t.Node): node is Member =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

/** `a.b`, and not `a?.b`, `a[b]` or `a.#b`. */
export const isPlainMember = (node: t.Node): boolean =>
  node.type === "MemberExpression" && !node.computed && node.property.type === "Identifier";

export const isCall = (node: t.Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

const isInChain = (node: t.Node): boolean =>
  node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";

/**
 * True when `inner` is a link of the same optional chain as `outer`, and must stay joined to it.
 * `a?.b?.c` means `(a?.b)?.c`, so an optional member may part from its object.
 */
export function continuesChain(outer: Link, inner: t.Node): inner is Link {
  return isInChain(outer) && isInChain(inner) && !(isMember(outer) && outer.optional);
}

export const isFunctionLiteral = (node: t.Node): node is FunctionLiteral =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";

/** The `b` of `a.b`, `a["b"]`, `{ b: … }` and `{ "b": … }`. */
export function keyName(key: t.Node, computed: boolean): string | undefined {
  if (key.type === "StringLiteral") return key.value;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The `b` of `b` and of `a.b`. */
export function lastName(node: t.Node): string | undefined {
  return isMember(node) ? keyName(node.property, node.computed) : keyName(node, false);
}

/** The `a` of `a.b.c`. */
export function rootOf(node: t.Node): t.Node {
  let root = unwrap(node);
  while (isMember(root)) root = unwrap(root.object);
  return root;
}

/** The `a` of `a.b()`. */
export function receiverOf(call: Call): t.Node | undefined {
  const callee = unwrap(call.callee);
  return isMember(callee) && callee.object.type !== "Super" ? unwrap(callee.object) : undefined;
}

/** A function's parameters, less TypeScript's `this`. */
export function parametersOf({ params }: FunctionLiteral): FunctionLiteral["params"] {
  return params.filter((param) => param.type !== "Identifier" || param.name !== "this");
}

/** A function's own statements, in order. An `else if` ladder nests without limit, so this is a loop. */
export function statementsIn(body: t.BlockStatement, which: "all" | "outside try"): t.Node[] {
  const statements: t.Node[] = [];
  const todo: t.Node[] = [body];
  for (let node = todo.pop(); node; node = todo.pop()) {
    statements.push(node);
    for (const inner of innerStatements(node, which === "all").toReversed()) {
      if (inner) todo.push(inner);
    }
  }
  return statements;
}

function innerStatements(node: t.Node, entersTry: boolean): (t.Node | null | undefined)[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return [node.consequent, node.alternate];
    case "SwitchStatement":
      return node.cases.flatMap((each) => each.consequent);
    case "TryStatement":
      return [entersTry ? node.block : undefined, node.handler?.body, node.finalizer];
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "LabeledStatement":
    case "WithStatement":
      return [node.body];
    default:
      return [];
  }
}

export const isImportMeta = (node: t.Node): boolean =>
  node.type === "MetaProperty" && node.meta.name === "import";

const FUNCTIONS = new Set([
  "ArrowFunctionExpression",
  "ClassMethod",
  "ClassPrivateMethod",
  "FunctionDeclaration",
  "FunctionExpression",
  "ObjectMethod",
]);

export const isFunction = (node: t.Node): node is t.Function => FUNCTIONS.has(node.type);

type Fields = Record<string, t.Node | t.Node[] | null | undefined>;

export const heldBy = (node: t.Node, key: string): Fields[string] =>
  (node as unknown as Fields)[key];
