/** Reads iterables without using them up, and without waiting for an end that may never come. */
import { isObject } from "../shared/platform";

/** The most items that are taken from an iterable with no `size` or `length`. */
const MOST_ITEMS = 100_000;

/** True for an iterator, and for an iterable that hands out the same one every time. */
export function isUsedUpByReading(iterable: Iterable<unknown>): boolean {
  return iterable[Symbol.iterator]() === iterable[Symbol.iterator]();
}

/** How many items to take from a collection before it counts as endless. */
export function limitFor(collection: object, least = MOST_ITEMS): number {
  const { size, length } = collection as { size?: unknown; length?: unknown };
  const told = size ?? length;
  return Number.isSafeInteger(told) ? Math.max(told as number, least) : least;
}

/** The items, and one more than `limit` if there are more. */
export function take<Item>(items: Iterable<Item>, limit: number): Item[] {
  const taken: Item[] = [];
  for (const item of items) if (taken.push(item) > limit) break;
  return taken;
}

export const isIterable = (value: unknown): value is Iterable<unknown> & object =>
  isObject(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
