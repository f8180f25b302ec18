/** The rules for identity, truth and numbers. */
import { isNumeric, type Kind } from "./kinds";
import type { Operand } from "./operands";
import { leave } from "./reasons";
import {
  argumentsOf,
  dot,
  either,
  is,
  numeric,
  onlyArgument,
  type Claim,
  type Rule,
  type Use,
} from "./rule";

/** Where `===` and `Object.is` may part. */
const DOUBTFUL: Kind[] = ["zero", "negative zero", "nan", "count", "number", "unknown"];
const WHOLE: Kind[] = ["zero", "count"];
const NEW_OBJECTS = ["ArrayExpression", "ObjectExpression", "RegExpLiteral", "NewExpression"];

/** The claim of `toBe`. */
export function same(use: Use, b: Operand): Claim {
  const { a, isNot } = use;
  if (isNot && [a, b].some(({ node }) => NEW_OBJECTS.includes(node?.type ?? "")))
    leave("cannot-fail");
  if (b.kind === "nan" && b.node === b.value)
    return either(use, `${use.global("Number")}.isNaN(${a})`);
  if (a.kind === "boolean" && b.node?.type === "BooleanLiteral") {
    return truth(a, b.node.value !== isNot);
  }
  return use.isRetry || needsObjectIs(use, b)
    ? either(use, `${use.global("Object")}.is(${a}, ${b})`)
    : `${a.asSide} ${is(use)} ${b.asSide}`;
}

/** `0 === -0` and `NaN !== NaN` both hold, where the matcher fails. */
function needsObjectIs({ a, isNot, hasOddNumbers }: Use, b: Operand): boolean {
  const kinds = [a.kind, b.kind];
  if (!kinds.every((kind) => DOUBTFUL.includes(kind))) return false;
  if (kinds.includes("negative zero") || kinds.includes("nan")) return true;
  if (isNot) return !kinds.some((kind) => WHOLE.includes(kind));
  return !kinds.every((kind) => WHOLE.includes(kind)) && (hasOddNumbers || kinds.includes("zero"));
}

/** `deny(() => a)` would wait for a promise, and judge what it holds. */
const truth = (a: Operand, wanted: boolean): string => (wanted ? a.text : `!${a.asUnary}`);

const truthy =
  (wanted: boolean): Rule =>
  (use) => {
    argumentsOf(use, 0);
    const { a, isNot, isRetry } = use;
    if (wanted === isNot) return truth(a, false);
    // Wrong refuses a function as a claim, and waits for a promise.
    return isRetry || a.kind === "function" ? `${use.global("Boolean")}(${a})` : truth(a, true);
  };

const identical =
  (value: string, wanted: boolean): Rule =>
  (use) => {
    argumentsOf(use, 0);
    return `${use.a.asSide} ${wanted === use.isNot ? "!==" : "==="} ${use.global(value)}`;
  };

/** The matchers fail for `null`, strings and Dates, which the operators turn into numbers. */
const ordered =
  (operator: string, opposite: string): Rule =>
  (use) => {
    const { a, isNot } = use;
    const b = numeric(onlyArgument(use));
    const claim = `${a.asSide} ${isNot ? opposite : operator} ${b.asSide}`;
    if (isNumeric(a.kind)) return claim;
    return guarded(use, b.kind === "bigint" ? "bigint" : "number", claim);
  };

/** Tests the type first. That reads `a` twice. */
export const guarded = ({ a, ...use }: Use, type: string, claim: string): string =>
  a.isReference ? `typeof ${a.asUnary} === ${use.quoted(type)} && ${claim}` : leave("unknown-type");

function toBeCloseTo(use: Use): Claim {
  const [b, digits] = argumentsOf(use, 1, 2);
  const places = digits ? digits.literal : 2;
  if (typeof places !== "number" || !Number.isInteger(places)) leave("arguments");
  const tolerance = Number(`5e-${places + 1}`);
  return either(use, `${use.helper("closeTo")}(${use.a}, ${numeric(b!)}, ${tolerance})`);
}

function toHaveLength(use: Use): Claim {
  const b = numeric(onlyArgument(use));
  if (!use.isNot) return `${dot(use)}length === ${b.asSide}`;
  // `a.length !== b` holds for what has no length.
  return b.kind === "zero" ? `${dot(use)}length > 0` : leave("unknown-type");
}

export const VALUES: Record<string, Rule> = {
  toBe: (use) => same(use, onlyArgument(use)),
  toBeTruthy: truthy(true),
  toBeFalsy: truthy(false),
  toBeNull: identical("null", true),
  toBeDefined: identical("undefined", false),
  toBeUndefined: identical("undefined", true),
  toBeNaN(use) {
    argumentsOf(use, 0);
    return either(use, `${use.global("Number")}.isNaN(${use.a})`);
  },
  toBeGreaterThan: ordered(">", "<="),
  toBeGreaterThanOrEqual: ordered(">=", "<"),
  toBeLessThan: ordered("<", ">="),
  toBeLessThanOrEqual: ordered("<=", ">"),
  toBeCloseTo,
  toBeInstanceOf: (use) => either(use, `${use.a.asSide} instanceof ${onlyArgument(use).asSide}`),
  toBeTypeOf: (use) => `typeof ${use.a.asUnary} ${is(use)} ${onlyArgument(use).asSide}`,
  toHaveLength,
};
