import { misuse, typeName } from "../shared/error";
import { isObject, isProxy } from "../shared/platform";
import { isIterable, isUsedUpByReading, limitFor } from "../values/iterables";
import { isPlain, kindOf } from "../values/kinds";
import { isPromise } from "../values/promises";
import { misfit } from "../values/shapes";
import { verdictOf } from "./equal";

const { isArray } = Array;

/** An iterable that does not tell its size is taken to be endless after this many items. */
const MOST_ITEMS = 10_000_000;

/**
 * True when an item of an array, a Set or another iterable is `equal` to `item`.
 * `contains(send.mock.calls, [a, b])` asks whether `send` was called with `a` and `b`.
 */
export function contains(collection: Iterable<unknown> & object, item: unknown): boolean {
  if (arguments.length !== 2) {
    const given = `but was given ${arguments.length}`;
    throw misuse(contains, `contains takes a collection and an item, ${given}.`);
  }
  if (isArray(collection)) return verdictOf(contains, (each) => each.includes(collection, item));
  const problem = problemWith(collection, item);
  if (problem) throw misuse(contains, `contains ${problem}`);
  return verdictOf(contains, (comparer) => comparer.includes(itemsOf(collection), item));
}

function problemWith(collection: unknown, item: unknown): string | undefined {
  if (!isIterable(collection)) return `needs a collection, but was given ${remedyFor(collection)}`;
  if (isUsedUpByReading(collection)) {
    return "would use up an iterator by reading it. Give it the items: [...it].";
  }
  const held = misfit(kindOf(collection), item);
  return held && `compares ${held}`;
}

function remedyFor(value: unknown): string {
  if (typeof value === "string") return "a string. For text, use text.includes(part).";
  if (isPromise(value)) return "a promise. Await it first.";
  if (typeof value === "function" && "mock" in value) return "a mock. Give it fn.mock.calls.";
  if (isObject(value) && !isProxy(value) && Symbol.asyncIterator in value) {
    return "an async iterable. Collect its items first, with for await.";
  }
  return kindOf(value) === "object" && isPlain(value as object)
    ? "a plain object. Use Object.values(object), or matches(object, pattern)."
    : `${typeName(value)}. Give it an array, a Set or another iterable.`;
}

function* itemsOf(collection: Iterable<unknown> & object): Generator<unknown> {
  let left = limitFor(collection, MOST_ITEMS);
  for (const item of collection) {
    if (left-- === 0) {
      throw misuse(contains, "contains found no end to this collection. Give it a part of it.");
    }
    yield item;
  }
}
