/** What is recorded, and what is left alone. */
import type * as t from "@babel/types";
import { OPERATORS, type PartKind, type Operator } from "../protocol";
import { isImportMeta, isMember, lastName, rootOf, unwrap, type Member } from "./syntax";

export interface Names {
  /** Identifiers that no scope binds, among those that the policy asks about. */
  globals: Set<t.Node>;
  /** Enums, namespaces and ambient declarations, which a compiler may erase or inline. */
  staticNames: Set<string>;
}

/** A part this deep is recorded whole, so that the rewrite cannot overflow a compiler's stack. */
export const MAX_DEPTH = 100;

const words = (list: string): Set<string | undefined> => new Set(list.trim().split(/\s+/));

/** Other tools look for `Array.from`, `process.env.X` and `jest.mock` by their shape. */
const NAMESPACES = words(`
  Array ArrayBuffer Atomics BigInt Buffer Date Error Intl Iterator JSON Map Math Number Object
  Promise Reflect RegExp String Symbol Temporal URL console expect globalThis jest process require vi
`);

const MUTATORS = words(`
  add clear copyWithin delete fill pop push reverse set shift sort splice unshift
`);

/** Only these get their callbacks rewritten: `page.evaluate(fn)` runs the text of `fn` elsewhere. */
const ITERATORS = words(`
  every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some
  sort toSorted
`);

/** These take what a callback returns for true or false. */
const SEARCHES = words("every filter find findIndex findLast findLastIndex some");

/** On a collection, these give back something that was put in. */
const LOOK_UPS = words("at deref find findLast first get getIn last peek pop shift");

/** These give -1 when they find nothing. */
const INDEXES = words("findIndex findLastIndex indexOf lastIndexOf search");

/** On a built-in collection, these look for their argument by identity. */
const SEEKERS = words("delete get has includes indexOf lastIndexOf");

/** These are called only for their answer. `has` may refresh a cache, and `test` moves a RegExp. */
const QUESTIONS = words("endsWith every includes some startsWith");

/** Each `new` of these makes another object. */
const CLASSES = words("Array Date Error Map RegExp Set URL");

const EQUALITIES = words("=== !== == !=");

/** `in` is not here: `"key" in proxy;` is how a test sets off a trap. */
const RELATIONS = words("< <= > >= instanceof");

/** Literals whose value the runtime can tell from their text. */
const CONSTANT = /^(?:(?:0|[1-9]\d*)(?:\.\d+)?|true|false|null|undefined|"[^\\]*"|'[^\\]*')$/;

const BINARY = new Set<string>(OPERATORS);

export const isBuiltInNamespace = (name: string): boolean => NAMESPACES.has(name);
export const isMutator = (callee: t.Node): boolean => MUTATORS.has(lastName(callee));
export const isIterator = (callee: t.Node): boolean => ITERATORS.has(lastName(callee));
export const isSearch = (callee: t.Node): boolean => SEARCHES.has(lastName(callee));
export const isLookUp = (callee: t.Node): boolean => LOOK_UPS.has(lastName(callee));
export const givesIndex = (callee: t.Node): boolean => INDEXES.has(lastName(callee));
export const isSeeker = (callee: t.Node): boolean => SEEKERS.has(lastName(callee));
export const isQuestion = (callee: t.Node): boolean => QUESTIONS.has(lastName(callee));
export const isBuiltInClass = (name: string): boolean => CLASSES.has(name);
export const isEquality = (operator: string): boolean => EQUALITIES.has(operator);
export const isComparison = (operator: string): boolean =>
  isEquality(operator) || RELATIONS.has(operator);
export const isConstant = (text: string): boolean => CONSTANT.test(text);

export function kindOf(node: t.Node): PartKind {
  if (isPrimitive(node)) return "literal";
  switch (node.type) {
    case "Identifier":
    case "ThisExpression":
      return "name";
    case "MemberExpression":
    case "OptionalMemberExpression":
      return "member";
    case "CallExpression":
    case "OptionalCallExpression":
      return node.callee.type === "Import" || isImportMeta(rootOf(node.callee)) ? "value" : "call";
    // Bundlers know this and `import.meta.glob(…)` by their shape, so both are recorded whole.
    case "NewExpression":
      return isMadeFromMeta(node) ? "value" : "call";
    case "TaggedTemplateExpression":
      return "call";
    case "BinaryExpression":
    case "LogicalExpression":
      return BINARY.has(node.operator) ? (node.operator as Operator) : "value";
    case "UnaryExpression":
      return node.operator === "!" ? "!" : "op";
    case "ConditionalExpression":
      return "?";
    case "AwaitExpression":
      return "await";
    case "AssignmentExpression":
    case "UpdateExpression":
    case "SequenceExpression":
    case "YieldExpression":
      return "op";
    case "ArrayExpression":
    case "ObjectExpression":
    case "RegExpLiteral":
    case "JSXElement":
    case "JSXFragment":
      return "literal";
    // `{ tick: () => 0 }` names its function, and `{ tick: r[1] = () => 0 }` would not.
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "ClassExpression":
      return "function";
    default:
      return "value";
  }
}

/** A literal or a function: its text shows what it is, and it may have no store to read back. */
export function isWrittenOut(node: t.Node): boolean {
  const kind = kindOf(node);
  return kind === "literal" || kind === "function";
}

export function isPrimitive(node: t.Node): boolean {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BigIntLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "Identifier":
      return node.name === "undefined" || node.name === "NaN" || node.name === "Infinity";
    case "UnaryExpression":
      return node.operator === "-" && isPrimitive(unwrap(node.argument));
    default:
      return false;
  }
}

/** `typeof missing` is allowed, and `typeof (r[1] = missing)` throws. */
export function mayBeUndeclared(node: t.Node, { globals, staticNames }: Names): boolean {
  return node.type === "Identifier" && (globals.has(node) || staticNames.has(node.name));
}

/** True when a member's object is a namespace rather than a value: `Math.PI`, `Color.Red`. */
export function hasNamespace(member: Member, names: Names): boolean {
  const object = unwrap(member.object) as t.Node;
  if (object.type === "Super" || isImportMeta(object)) return true;
  if (object.type === "Identifier") {
    // An imported enum has no declaration here, so it is known by its capitals.
    return mayBeUndeclared(object, names) || (isCapitalised(object) && isCapitalised(member));
  }
  if (!isMember(object)) return false;
  const owner = unwrap(object.object);
  if (lastName(object) === "env") {
    return isImportMeta(owner) || (owner.type === "Identifier" && owner.name === "process");
  }
  const root = rootOf(object);
  return root.type === "Identifier" && names.staticNames.has(root.name) && isCapitalised(object);
}

const isCapitalised = (node: t.Node): boolean => /^[A-Z]/.test(lastName(node) ?? "");

/** `new URL("./a", import.meta.url)`, and a `new Worker(…)` around one. */
function isMadeFromMeta(node: t.Node): boolean {
  if (node.type !== "NewExpression") return false;
  return node.arguments.some((each) => isImportMeta(rootOf(each)) || isMadeFromMeta(unwrap(each)));
}
