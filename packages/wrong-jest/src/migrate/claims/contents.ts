/** The rules for what a value holds: equality, properties, items and text. */
import type * as t from "@babel/types";
import { unwrap, type Scope } from "babel-plugin-wrong/internal/syntax";
import { isPrimitive, kindOf, valueOf, type Kind } from "./kinds";
import type { Operand } from "./operands";
import { leave } from "./reasons";
import { argumentsOf, dot, either, onlyArgument, type Claim, type Rule, type Use } from "./rule";
import { guarded, same } from "./values";

/** Values that only themselves equal, by `===` too. */
const PLAIN: Kind[] = ["undefined", "null", "boolean", "string", "bigint", "nonzero"];

/** Wrong's equality is the stricter, so its denial is the weaker. On primitives the two agree. */
export function requireSameEquality({ isNot }: Use, expected: Operand[]): void {
  if (isNot && !expected.every(({ kind }) => isPrimitive(kind))) leave("loose-not");
}

function toEqual(use: Use): Claim {
  const { a, isNot, isRetry } = use;
  const b = onlyArgument(use);
  requireSameEquality(use, [b]);
  const isPlain = PLAIN.includes(b.kind) || (b.kind === "zero" && a.kind === "count");
  // Under `.not`, `equal` stays, since it asks the project's equality testers.
  if (isPlain && !isNot && !isRetry) return same(use, b);
  return either(use, `${use.helper("equal")}(${a}, ${b})`);
}

function toMatchObject(use: Use): Claim {
  const b = onlyArgument(use);
  if (use.isNot) leave("loose-not");
  // In `matches`, a RegExp also takes the strings that it matches.
  if (!["object", "unknown"].includes(b.kind) || holdsRegExp(b.node!, b.scope)) leave("arguments");
  return `${use.helper("matches")}(${use.a}, ${b})`;
}

function holdsRegExp(expression: t.Node, from: Scope, seen = new Set<t.Node>()): boolean {
  const { node, scope } = valueOf(expression, from);
  if (seen.has(node)) return false;
  seen.add(node);
  const holds = (part: t.Node | null): boolean => part !== null && holdsRegExp(part, scope, seen);
  if (node.type === "ObjectExpression") return node.properties.some(holds);
  if (node.type === "ArrayExpression") return node.elements.some(holds);
  if (node.type === "ObjectProperty") return holds(node.value);
  return node.type === "SpreadElement" ? holds(node.argument) : kindOf(node, scope) === "regexp";
}

const NAME = /^[A-Za-z_$][\w$]*$/;
const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** The keys of a path such as `"x.y[0]"` or `["x", "y", 0]`. */
function keysOf(path: Operand): string[] {
  const { literal, node } = path;
  if (typeof literal === "string" && /^[^.[\]\\]+(?:\.[^.[\]\\]+|\[\d+\])*$/.test(literal)) {
    return literal.match(/[^.[\]]+/g)!;
  }
  const items = node?.type === "ArrayExpression" ? node.elements : [];
  const keys = items.map((item) => {
    const key = item && unwrap(item);
    const isWritten = key?.type === "StringLiteral" || key?.type === "NumericLiteral";
    return isWritten ? String(key.value) : leave("arguments");
  });
  return keys.length > 0 ? keys : leave("arguments");
}

function toHaveProperty(use: Use): Claim {
  const [path, b] = argumentsOf(use, 1, 2);
  const keys = keysOf(path!);
  const { a, isNot } = use;
  const at = (steps: string[]): string =>
    steps.reduce((holder, key) => {
      if (NAME.test(key)) return `${holder}${a.isOptional ? "?." : "."}${key}`;
      return `${holder}${a.isOptional ? "?." : ""}[${INDEX.test(key) ? key : use.quoted(key)}]`;
    }, a.asObject);
  const holder = keys.length > 1 ? at(keys.slice(0, -1)) : a.asSide;
  const isThere = `${use.quoted(keys.at(-1)!)} in ${holder}`;
  if (!b) return isNot && keys.length > 1 ? leave("arguments") : either(use, isThere);
  if (isNot) leave("loose-not");

  const isEqual = PLAIN.includes(b.kind)
    ? `${at(keys)} === ${b.asSide}`
    : `${use.helper("equal")}(${at(keys)}, ${b})`;
  if (b.kind !== "unknown" && b.kind !== "undefined") return isEqual;
  // A missing property reads as `undefined`, which `b` may be, or may match.
  return a.isReference ? `${isThere} && ${isEqual}` : leave("unknown-type");
}

function toContain(use: Use): Claim {
  const b = onlyArgument(use);
  if (b.kind === "nan") leave("arguments");
  const { value } = use.a;
  const isSet = value?.type === "NewExpression" && (value.callee as t.Identifier).name === "Set";
  if (isSet) return either(use, `${dot(use)}has(${b})`);
  // `includes` has failed, so `a` may be a Set.
  if (use.isRetry && !use.isTyped && b.kind === "string") return toContainEqual(use);
  // `"123".includes(1)` holds, where the matcher fails. `contains` refuses a string.
  const mayBeText = value?.type !== "ArrayExpression" && b.kind !== "string";
  if (!mayBeText || !isPrimitive(b.kind)) return either(use, `${dot(use)}includes(${b})`);
  // The matcher takes `0` for `-0` and never finds `NaN`, and `contains` does the opposite.
  if (!PLAIN.includes(b.kind) && (use.isNot || b.kind === "number")) leave("unknown-type");
  return toContainEqual(use);
}

function toContainEqual(use: Use): Claim {
  const b = onlyArgument(use);
  requireSameEquality(use, [b]);
  return either(use, `${use.helper("contains")}(${use.a}, ${b})`);
}

/** `/b/.test(a)` would take `undefined` for its name, and `a.includes("b")` an array for a text. */
function toMatch(use: Use): Claim {
  const { a, isNot } = use;
  const b = onlyArgument(use);
  if (b.kind === "regexp") {
    const isSticky = b.value?.type === "RegExpLiteral" && b.value.flags.includes("y");
    return isSticky ? leave("arguments") : either(use, `${dot(use)}match(${b})`);
  }
  if (b.kind !== "string") leave("arguments");

  const includes = `${a.asObject}.includes(${b})`;
  if (a.kind === "string") return either(use, includes);
  const { literal } = b;
  if (a.isReference || typeof literal !== "string" || !/^[ -~]+$/.test(literal)) {
    return guarded(use, "string", isNot ? `!${includes}` : includes);
  }
  return either(use, `${dot(use)}match(/${literal.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")}/)`);
}

export const CONTENTS: Record<string, Rule> = {
  toEqual,
  toStrictEqual: toEqual,
  toMatchObject,
  toHaveProperty,
  toContain,
  toContainEqual,
  toMatch,
};
