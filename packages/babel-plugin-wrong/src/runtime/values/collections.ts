/** Collections that a library implements: persistent, observable, draft or behind a proxy. */
import type { Traits } from "./classes";
import { limitFor, take } from "./iterables";

export type Entry = [key: unknown, value: unknown];

/** The items of two collections, as two arrays, two Maps or two Sets. */
export interface Collections {
  kind: "array" | "map" | "set";
  first: object;
  second: object;
}

/** A collection's entries, or `undefined` if reading them throws or does not end. */
export function readEntries(collection: object): Entry[] | undefined {
  try {
    const limit = limitFor(collection);
    const given = take((collection as Map<unknown, unknown>).entries(), limit);
    const isSound = given.length <= limit && given.every((each) => each.length === 2);
    return isSound ? given : undefined;
  } catch {
    return undefined;
  }
}

/** False for symbols, and names that begin or end with `_`: a collection's internal storage. */
export const isPublic = (key: PropertyKey): boolean =>
  typeof key === "string" && !key.startsWith("_") && !key.endsWith("_");

/** Converts two lists of entries. A list's keys are its indexes, and a set's are its members. */
export function asBuiltIns(
  first: Entry[],
  second: Entry[],
  collection: object,
  traits: Traits,
): Collections {
  const all = (test: (entry: Entry, index: number) => boolean): boolean =>
    first.every(test) && second.every(test);
  const as = (kind: Collections["kind"], make: (entries: Entry[]) => object): Collections => ({
    kind,
    first: make(first),
    second: make(second),
  });
  const values = (entries: Entry[]): unknown[] => entries.map(([, value]) => value);

  if (all(([key], index) => key === index)) return as("array", values);
  const isSet = all(([key, value]) => Object.is(key, value));
  const hasUniqueKeys = [first, second].every((each) => new Map(each).size === each.length);
  if (!hasUniqueKeys || mindsOrder(collection, isSet, traits)) {
    return as("array", isSet ? values : (entries) => entries);
  }
  return isSet ? as("set", (each) => new Set(values(each))) : as("map", (each) => new Map(each));
}

interface Comparable {
  equals(other: unknown): unknown;
}

/** True when the class has an `equals` that tells two small samples apart by order alone. */
function mindsOrder(collection: object, isSet: boolean, traits: Traits): boolean {
  if (typeof (collection as Partial<Comparable>).equals !== "function") return false;
  const Class = collection.constructor as new (items: unknown[]) => Comparable;
  const sample = (...keys: string[]): Comparable =>
    new Class(keys.map((key) => (isSet ? key : [key, 0])));
  try {
    const isSame = (...keys: string[]): boolean =>
      sample("a", "b").equals(sample(...keys)) === true;
    return (traits.isOrdered ??= !isSame("b", "a") || isSame("a", "c"));
  } catch {
    return true;
  }
}
