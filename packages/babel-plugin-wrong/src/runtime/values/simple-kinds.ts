/** Recognises, at little cost, the pairs that need none of the general rules. */
import { isProxy, nodeUtil } from "../shared/platform";
import { traitsOf } from "./classes";

// Reading a global is slow in Jest's sandbox.
const { getOwnPropertySymbols, getPrototypeOf, values } = Object;
const { isArray } = Array;
const PLAIN: unknown = Object.prototype;
const ARRAY: unknown = Array.prototype;
const isDate = nodeUtil?.types.isDate;

/**
 * The kind that both objects have. "instance" is one of a class that has only fields to compare.
 */
export function simpleKindOf(
  a: object,
  b: object,
): "literal" | "instance" | "date" | "list" | undefined {
  if (isProxy(a) || isProxy(b) || "asymmetricMatch" in a || "asymmetricMatch" in b)
    return undefined;
  const prototype: unknown = getPrototypeOf(a);
  const isShared = prototype === getPrototypeOf(b);
  if (isShared && prototype === PLAIN) return isArray(a) || isArray(b) ? undefined : "literal";
  if (isShared && prototype === ARRAY) return areLists(a, b) ? "list" : undefined;

  const [x, y] = [traitsOf(a), traitsOf(b)];
  if (x.hasClass || y.hasClass) return isShared && x.showsOnlyFields ? "instance" : undefined;
  // The same built-in class, perhaps of two realms.
  if (x.builtIn !== y.builtIn) return undefined;
  if (x.builtIn === "Array") return areLists(a, b) ? "list" : undefined;
  if (x.builtIn === "Date") return isDate?.(a) && isDate(b) ? "date" : undefined;
  return x.builtIn === "Object" && !isArray(a) && !isArray(b) ? "literal" : undefined;
}

/** Two lengths that differ settle the matter, whatever else the arrays have. */
const areLists = (a: object, b: object): boolean =>
  isArray(a) && isArray(b) && (a.length !== b.length || (hasOnlyItems(a) && hasOnlyItems(b)));

/** True for an array with no holes and no other properties. `Object.keys` would spell out each index. */
function hasOnlyItems(array: unknown[]): boolean {
  const { length } = array;
  for (let index = 0; index < length; index++) if (!(index in array)) return false;
  return values(array).length === length && getOwnPropertySymbols(array).length === 0;
}
