/** Sides that look the same in print, and why they are not. */
import { typeName } from "../../shared/error";
import { line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { classOf, haveSameClass, kindOf, nameOf } from "../../values/kinds";
import type { Side } from "./highlight";
import { BY_IDENTITY, forUnequal, quietComparer } from "./unequal";

export const alike = forUnequal("alike", ({ operator, first, second }) => {
  if (operator === "matches" && isObject(second)) return undefined;
  const why =
    whyUnequal(first, second) ?? (BY_IDENTITY.has(operator) ? whyTwo(first, second) : undefined);
  return why ? [line(why)] : undefined;
});

/** Why two values that print alike are not equal, even by their contents. */
export function whyUnequal(
  first: unknown,
  second: unknown,
  names: Record<Side, string> = { first: "first", second: "second" },
): string | undefined {
  if (isProxy(first) || isProxy(second)) return undefined;
  if (Number.isNaN(first) && Number.isNaN(second)) {
    return "NaN is never equal to NaN. Use Number.isNaN(x), or equal(a, b).";
  }
  if (first === 0 && second === 0)
    return "0 and -0 are different values, though === takes them as one.";
  if (typeof first !== typeof second) {
    const readsAlike =
      !isObject(first) &&
      !isObject(second) &&
      isShort(first, second) &&
      String(first) === String(second);
    return readsAlike
      ? `The types differ: ${names.first} is ${typeName(first)}, ${names.second} is ${typeName(second)}.`
      : undefined;
  }
  if (typeof first === "symbol" && first.description === (second as symbol).description) {
    return "These are two symbols with the same description.";
  }
  if (typeof first === "function") {
    return nameOf(first) === nameOf(second)
      ? "These are two functions with the same name."
      : undefined;
  }
  if (!isObject(first) || !isObject(second)) return undefined;
  if (!haveSameClass(first, second)) {
    const name = nameOf(classOf(first));
    return name === nameOf(classOf(second))
      ? `They belong to two classes that are both named ${name}.`
      : undefined;
  }
  return kindOf(first) === "sealed"
    ? "Their contents cannot be seen, so each equals only itself."
    : undefined;
}

/** A huge BigInt is slow to spell out. */
const isShort = (...values: unknown[]): boolean =>
  values.every((value) => typeof value !== "bigint" || Number.isFinite(Number(value)));

function whyTwo(first: unknown, second: unknown): string | undefined {
  if (!isObject(first) || !isObject(second) || isProxy(first) || isProxy(second)) return undefined;
  const comparer = quietComparer();
  if (!comparer.equal(first, second)) return undefined;
  return comparer.doubt
    ? "These are two objects. To compare their contents, use equal(a, b)."
    : "These are two objects with equal contents. To compare contents, use equal(a, b).";
}
