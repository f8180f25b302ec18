/** Collections whose items all have one shape. To look in one for anything else is a mistake. */
import { isObject } from "../shared/platform";
import { isMatcher } from "./kinds";

const SHAPES = {
  map: {
    fits: (item: unknown) => Array.isArray(item) && item.length === 2,
    holds: "a Map's entries, [key, value]. Otherwise use map.has(key) or [...map.values()].",
  },
  "typed array": {
    fits: (item: unknown) => typeof item === "number" || typeof item === "bigint",
    holds: "a typed array's numbers, one at a time.",
  },
  calls: {
    fits: Array.isArray,
    holds: "a mock's calls, each an array of arguments. Write contains(calls, [first, second]).",
  },
  results: {
    fits: isObject,
    holds: 'a mock\'s results. Write contains(results, { type: "return", value }).',
  },
};

/** What the collection holds, and the remedy, when the item could never be in it. */
export function misfit(shape: string, item: unknown): string | undefined {
  if (!Object.hasOwn(SHAPES, shape) || isMatcher(item)) return undefined;
  const { fits, holds } = SHAPES[shape as keyof typeof SHAPES];
  return fits(item) ? undefined : holds;
}
