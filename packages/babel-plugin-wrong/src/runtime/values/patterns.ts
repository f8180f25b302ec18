/** Wildcards, which equal many values: the patterns of `matches`, and asymmetric matchers. */
import { isObject, isProxy } from "../shared/platform";
import { isUnique } from "./contents";
import { dataOf, isMatcher, isPlain, keysOf, kindOf, type Matcher } from "./kinds";
import { isPromise } from "./promises";

const { isArray } = Array;
const PatternMap = Map<object, Pattern>;

/** A plain object, an array or a RegExp in a pattern. Anything else there is compared as it is. */
export class Pattern {
  readonly #known: Map<object, Pattern>;

  private constructor(
    readonly source: object,
    known: Map<object, Pattern>,
  ) {
    this.#known = known;
  }

  /** Each source has one Pattern, so that cycles are noticed. */
  static of(source: unknown, known?: Map<object, Pattern>): unknown {
    if (typeof source !== "object" || source === null) return source;
    const isOne = isArray(source) || (isPlain(source) ? !isMatcher(source) : isRegExp(source));
    if (!isOne || isPromise(source) || isUnique(source)) return source;
    known ??= new PatternMap();
    let pattern = known.get(source);
    if (!pattern) known.set(source, (pattern = new Pattern(source, known)));
    return pattern;
  }

  /** A brand check. Unlike `instanceof`, it runs no proxy trap. */
  static is(value: unknown): value is Pattern {
    return typeof value === "object" && value !== null && #known in value;
  }

  inner(source: unknown): unknown {
    return Pattern.of(source, this.#known);
  }
}

const isRegExp = (value: unknown): value is RegExp => kindOf(value) === "regexp";

/** Unwraps a Pattern to the value that the user wrote. */
export const written = (value: unknown): unknown => (Pattern.is(value) ? value.source : value);

export const isWildcard = (value: unknown): value is Pattern | Matcher =>
  Pattern.is(value) || isMatcher(value);

/** What a pattern or a matcher asks of a value, in terms that `equal` can compare by its own rules. */
export type Demand = { isInverse?: boolean } & (
  | { asks: "keys"; wanted: [PropertyKey, unknown][] }
  /** The value is an array, and must have just these items. */
  | { asks: "items"; wanted: unknown[] }
  /** The value is an array, and must have each of these somewhere. */
  | { asks: "members"; wanted: unknown[] }
  | { asks: "equality"; wanted: unknown }
);

/** What a wildcard demands of a value, or the verdict if no further comparison is needed. */
export function demandOf(wildcard: Pattern | Matcher, value: unknown): Demand | boolean {
  if (Pattern.is(wildcard)) return demandOfPattern(wildcard, value);
  const name = builtInMatcherName(wildcard);
  const { sample, inverse: isInverse } = wildcard as { sample?: unknown; inverse?: boolean };
  if (name === "ObjectContaining" && isObject(sample) && takesObject(wildcard, value)) {
    return { asks: "keys", wanted: keyedIn(wildcard)!, isInverse };
  }
  if (name === "ArrayContaining" && isArray(sample) && isArray(value)) {
    return { asks: "members", wanted: sample, isInverse };
  }
  if (name === "ArrayOf" && isArray(value)) {
    return { asks: "items", wanted: value.map(() => sample), isInverse };
  }
  return Boolean(wildcard.asymmetricMatch(value));
}

function demandOfPattern(pattern: Pattern, value: unknown): Demand | boolean {
  const { source } = pattern;
  if (isMatcher(value)) return { asks: "equality", wanted: source };
  if (isArray(source)) {
    return isArray(value) && { asks: "items", wanted: source.map((each) => pattern.inner(each)) };
  }
  if (isPlain(source)) return isObject(value) && { asks: "keys", wanted: keyedIn(pattern)! };
  // The RegExp is copied, so that the test neither reads nor changes its `lastIndex`.
  if (typeof value === "string") return new RegExp(source as RegExp).test(value);
  return { asks: "equality", wanted: source };
}

/** The keys that a plain pattern or an `objectContaining` names, each with what it wants there. */
export function keyedIn(wildcard: Pattern | Matcher): [PropertyKey, unknown][] | undefined {
  const isPattern = Pattern.is(wildcard);
  const source = isPattern ? wildcard.source : dataOf(wildcard, "sample");
  const isKeyed = isPattern
    ? isPlain(wildcard.source)
    : builtInMatcherName(wildcard) === "ObjectContaining";
  if (!isKeyed || !isObject(source)) return undefined;
  return keysOf(source).map((key) => {
    const wanted: unknown = source[key as keyof object];
    return [key, isPattern ? wildcard.inner(wanted) : wanted];
  });
}

const ASYMMETRIC = Symbol.for("jest.asymmetricMatcher");

/** Jest and Vitest give their matchers the same names. A custom matcher's `sample` is its arguments. */
function builtInMatcherName(matcher: Matcher): string | undefined {
  if (dataOf(matcher, "$$typeof") !== ASYMMETRIC) return undefined;
  return String(matcher).replace("Not", "");
}

/** These matchers describe data, so a promise that meets one lacks an `await`. */
const DESCRIBERS = ["ObjectContaining", "ArrayContaining", "ArrayOf"];

/** True for a promise, when `other` is no promise, and no matcher that could be asking for one. */
export function isMisplaced(value: unknown, other: unknown): boolean {
  // `in` is the quicker test, and settles it for nearly every value.
  if (!isObject(value) || !(isProxy(value) || "then" in value) || !isPromise(value)) return false;
  if (isMatcher(other)) return DESCRIBERS.includes(builtInMatcherName(other) ?? "");
  return !isPromise(other);
}

/** Runners disagree on whether an array or a function can contain keys, so the matcher is asked. */
function takesObject(matcher: Matcher, value: unknown): value is object {
  if (!isObject(value)) return false;
  if (typeof value === "object" && !isArray(value)) return true;
  const asksNothing = { sample: { value: {} }, inverse: { value: false } };
  return Boolean((Object.create(matcher, asksNothing) as Matcher).asymmetricMatch(value));
}

/** A proxy's `get` trap may return a value for a key that its `has` trap denies. */
export const hasKey = (holder: object, key: PropertyKey, found: unknown): boolean =>
  key in holder || (found !== undefined && isProxy(holder));

/** Which side is the wildcard. Two matchers are compared with each other as ordinary objects. */
export function wildcardSide(a: unknown, b: unknown): "first" | "second" | undefined {
  if (Pattern.is(b)) return "second";
  if (Pattern.is(a)) return "first";
  const isFirst = isWildcard(a);
  return isFirst === isWildcard(b) ? undefined : isFirst ? "first" : "second";
}
