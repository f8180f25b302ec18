/** What the syntax alone says of a value. */
import type * as t from "@babel/types";
import { isMember, lastName, unwrap, type Scope } from "babel-plugin-wrong/internal/syntax";

/**
 * `count` is a `length`, a `size` or an index, and so neither `-0` nor `NaN`. `nonzero` is any other
 * number that is written out, and `number` may be any number.
 */
export type Kind =
  | "undefined"
  | "null"
  | "boolean"
  | "string"
  | "bigint"
  | "zero"
  | "negative zero"
  | "nan"
  | "nonzero"
  | "count"
  | "number"
  | "regexp"
  | "function"
  | "object"
  | "unknown";

const NUMBERS: Kind[] = ["zero", "negative zero", "nan", "nonzero", "count", "number"];

export const isNumeric = (kind: Kind): boolean => kind === "bigint" || NUMBERS.includes(kind);

export const isPrimitive = (kind: Kind): boolean =>
  !["regexp", "function", "object", "unknown"].includes(kind);

/** Globals, with `()` for what a call returns. */
const GLOBALS = new Map<string, Kind>([
  ["undefined", "undefined"],
  ["NaN", "nan"],
  ["Number.NaN", "nan"],
  ["Infinity", "nonzero"],
  ["Array.isArray()", "boolean"],
  ["Boolean()", "boolean"],
  ["Number.isInteger()", "boolean"],
  ["Number.isNaN()", "boolean"],
  ["Object.is()", "boolean"],
  ["String()", "string"],
  ["Date.now()", "count"],
  ["Math.abs()", "number"],
  ["Number()", "number"],
  ["parseFloat()", "number"],
  ["parseInt()", "number"],
]);

const COUNTS = ["length", "size", "indexOf()", "lastIndexOf()", "findIndex()"];
const COMPARISONS = ["===", "!==", "==", "!=", "<", "<=", ">", ">=", "in", "instanceof"];

/** Ends `const a = b, b = a`. */
const MAX_ALIASES = 8;

export interface Value {
  node: t.Node;
  scope: Scope;
}

/** Follows a name that is given only one value, to the expression or the function that it names. */
export function valueOf(expression: t.Node, scope: Scope, aliases = 0): Value {
  const node = unwrap(expression);
  const binding = node.type === "Identifier" ? scope.find(node.name) : undefined;
  if (!binding || binding.isReassigned || aliases > MAX_ALIASES) return { node, scope };
  const { node: declared, scope: outer } = binding.declaration;
  const isNamed = (id: t.Node | null | undefined): boolean =>
    id?.type === "Identifier" && id.name === (node as t.Identifier).name;
  if (declared.type === "VariableDeclarator" && isNamed(declared.id) && declared.init) {
    return valueOf(declared.init, outer, aliases + 1);
  }
  const isDeclaration = ["FunctionDeclaration", "ClassDeclaration"].includes(declared.type);
  return isDeclaration && isNamed((declared as t.FunctionDeclaration).id)
    ? { node: declared, scope: outer }
    : { node, scope };
}

export function kindOf(expression: t.Node, from: Scope, depth = 0): Kind {
  if (depth > MAX_ALIASES) return "unknown";
  const { node, scope } = valueOf(expression, from);
  const inner = (part: t.Node): Kind => kindOf(part, scope, depth + 1);
  switch (node.type) {
    case "StringLiteral":
    case "TemplateLiteral":
      return "string";
    case "NumericLiteral":
      return node.value === 0 ? "zero" : "nonzero";
    case "BigIntLiteral":
      return "bigint";
    case "BooleanLiteral":
      return "boolean";
    case "NullLiteral":
      return "null";
    case "RegExpLiteral":
      return "regexp";
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "ClassExpression":
    case "ClassDeclaration":
      return "function";
    case "ArrayExpression":
    case "ObjectExpression":
      return "object";
    case "NewExpression":
      return globalName(node.callee, scope) === "RegExp" ? "regexp" : "object";
    case "UnaryExpression":
      return kindOfUnary(node.operator, inner(node.argument));
    case "BinaryExpression":
      if (COMPARISONS.includes(node.operator)) return "boolean";
      return node.operator === "+" ? kindOfSum(inner(node.left), inner(node.right)) : "number";
    case "ConditionalExpression":
      return inner(node.consequent) === inner(node.alternate) ? inner(node.alternate) : "unknown";
    case "CallExpression":
      return kindByName(unwrap(node.callee), scope, "()");
    default:
      return kindByName(node, scope, "");
  }
}

function kindOfUnary(operator: string, operand: Kind): Kind {
  if (operator === "!" || operator === "delete") return "boolean";
  if (operator === "typeof") return "string";
  if (operator === "void") return "undefined";
  if (operator === "~") return "number";
  if (operand === "zero") return operator === "-" ? "negative zero" : "zero";
  return operand === "nonzero" || operand === "bigint" ? operand : "number";
}

function kindOfSum(left: Kind, right: Kind): Kind {
  if (left === "string" || right === "string") return "string";
  return isNumeric(left) && isNumeric(right) ? "number" : "unknown";
}

function kindByName(node: t.Node, scope: Scope, call: string): Kind {
  if (isMember(node) && COUNTS.includes(`${lastName(node)}${call}`)) return "count";
  const name = globalName(node, scope);
  return (name && GLOBALS.get(name + call)) || "unknown";
}

/** `NaN` or `Array.isArray`, where the file does not declare that name. */
function globalName(node: t.Node, scope: Scope): string | undefined {
  const root = isMember(node) ? node.object : node;
  if (root.type !== "Identifier" || scope.find(root.name)) return undefined;
  return root === node ? root.name : `${root.name}.${lastName(node)}`;
}
