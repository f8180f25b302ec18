/** How much a value resembles another that it does not equal. It looks at a bounded part of each. */
import { isObject, isProxy } from "../../shared/platform";
import type { Comparer } from "../../values/comparer";
import { contentsOf } from "../../values/contents";
import { timeOf } from "../../values/inner-state";
import { dataOf, kindOf } from "../../values/kinds";
import { isWildcard, keyedIn, Pattern, written } from "../../values/patterns";
import { commonEnd, commonStart } from "./highlight";

type Leaf = [path: PropertyKey[], wanted: unknown];

const DEEPEST = 6;
/** A leaf's score for being present, and the most that it adds for being near. Equal scores 1. */
const [PRESENT, NEAR] = [0.01, 0.5];
const LONGEST_TEXT = 1000;
/** An array that is longer than this is sparse, and the rest of it is not searched. */
const MOST_ITEMS = 20_000_000;
/** The more items a search has, the fewer leaves of each it reads. */
const MOST_READS = 20_000_000;

/** Returns a measure of likeness to `wanted`, from 0 to 1, by at most about `most` of its leaves. */
export function likenessTo(
  wanted: unknown,
  comparer: Comparer,
  most: number,
): (value: unknown) => number {
  const leaves = leavesOf(wanted, comparer, most);
  const score = (value: unknown, [path, leaf]: Leaf): number => {
    let found = value;
    for (const key of path) {
      if (!isObject(found)) return 0;
      found = comparer.read(found, key);
    }
    if (isObject(leaf) ? comparer.equal(found, leaf) : Object.is(found, leaf)) return 1;
    return found === undefined ? 0 : PRESENT + NEAR * nearness(found, leaf);
  };
  return (value) => {
    try {
      let sum = 0;
      for (const leaf of leaves) sum += score(value, leaf);
      return sum / leaves.length;
    } catch {
      return 0; // A getter threw.
    }
  };
}

/** From 0 to 1, for two primitives or two Dates. */
export function nearness(found: unknown, wanted: unknown): number {
  if (isDate(wanted) && isDate(found)) return nearness(timeOf(found), timeOf(wanted));
  if (typeof found === "number" && typeof wanted === "number") {
    return 1 / (2 + Math.abs(found - wanted)) || 0;
  }
  const isSpelt = (value: unknown): boolean =>
    typeof value === "string" || typeof value === "number";
  if (!isSpelt(found) || !isSpelt(wanted)) return 0;
  const fold = (value: unknown): string => String(value).slice(0, LONGEST_TEXT).toLowerCase();
  const [a, b] = [fold(found), fold(wanted)];
  const start = commonStart(a, b);
  return (start + commonEnd(a, b, start)) / Math.max(a.length, b.length, 1);
}

const isDate = (value: unknown): value is Date => !isProxy(value) && kindOf(value) === "date";

function leavesOf(wanted: unknown, comparer: Comparer, most: number): Leaf[] {
  const leaves: Leaf[] = [];
  const met: Leaf[] = [[[], wanted]];
  for (const [path, value] of met) {
    const room = path.length < DEEPEST ? most - met.length : 0;
    const inner = isObject(value) && room > 0 ? innerOf(value, comparer, room) : [];
    if (inner.length === 0) leaves.push([path, value]);
    for (const [key, each] of inner) met.push([[...path, key], each]);
  }
  return leaves;
}

function innerOf(value: object, comparer: Comparer, most: number): [PropertyKey, unknown][] {
  const source = written(value) as object;
  if (comparer.isQuiet && isProxy(source)) return [];
  if (Array.isArray(source)) {
    return Array.from({ length: Math.min(source.length, most) }, (_, index) => {
      const item = comparer.read(source, index);
      return [index, Pattern.is(value) ? value.inner(item) : item];
    });
  }
  if (isWildcard(value))
    return dataOf(value, "inverse") ? [] : (keyedIn(value) ?? []).slice(0, most);
  const { form, keys } = contentsOf(value, comparer.isQuiet);
  const named = form === "error" ? ["name", "message", ...keys] : form === "fields" ? keys : [];
  return named.slice(0, most).map((key) => [key, comparer.read(value, key)]);
}

/** The index of the item that is most like `wanted`, unless none is like it at all. */
export function closestIn(
  items: readonly unknown[],
  wanted: unknown,
  comparer: Comparer,
  pick: (item: unknown) => unknown = (item) => item,
): number | undefined {
  const count = Math.min(items.length, MOST_ITEMS);
  const likeness = likenessTo(wanted, comparer, Math.max(12, Math.min(500, MOST_READS / count)));
  let closest: number | undefined;
  let best = 0;
  for (let index = 0; index < count; index++) {
    const score = likeness(pick(comparer.read(items, index)));
    if (score > best) [closest, best] = [index, score];
  }
  return closest;
}
