/**
 * Narrows down what a value that holds a matcher could equal, by its anchors: the primitives that
 * it has at fixed paths. `{ id: 7, at: expect.any(Date) }` needs only those with an `id` of 7.
 */
import { isObject, isProxy } from "../shared/platform";
import type { Comparer } from "./comparer";
import { contentsOf } from "./contents";
import { Fingerprints, mix } from "./fingerprints";
import { dataOf, keysOf } from "./kinds";
import { isWildcard, keyedIn } from "./patterns";
import type { Candidates } from "./bipartite";

type Anchor = [path: PropertyKey[], value: unknown];

const MOST_VALUES = 64;
const DEEPEST = 4;
/** The targets are indexed once for each set of paths, and for at most this many sets. */
const MOST_INDEXES = 16;

const NOWHERE: number[] = [];

/** Returns a function that lists the `targets` that have all of a member's anchors. */
export function candidatesFor(targets: unknown[], comparer: Comparer): Candidates {
  const fingerprints = new Fingerprints(comparer);
  const hash = (values: unknown[]): number =>
    values.reduce<number>((sum, value) => mix(sum, fingerprints.of(value, 0)), 1);
  const follow = (from: unknown, key: PropertyKey): unknown =>
    isObject(from) ? comparer.read(from, key) : undefined;
  const indexes = new Map<string, Map<number, number[]>>();

  function indexBy(anchors: Anchor[]): Map<number, number[]> {
    const index = new Map<number, number[]>();
    targets.forEach((target, at) => {
      const key = hash(anchors.map(([path]) => path.reduce(follow, target)));
      if (!index.get(key)?.push(at)) index.set(key, [at]);
    });
    return index;
  }

  return (member) => {
    const anchors = anchorsOf(member, comparer);
    if (anchors.length === 0) return undefined;
    const spell = (key: PropertyKey): unknown =>
      typeof key === "symbol" ? fingerprints.of(key, 0) : key;
    const paths = JSON.stringify(anchors.map(([path]) => path.map(spell)));
    if (!indexes.has(paths) && indexes.size < MOST_INDEXES) indexes.set(paths, indexBy(anchors));
    const index = indexes.get(paths);
    return index && (index.get(hash(anchors.map(([, value]) => value))) ?? NOWHERE);
  };
}

function anchorsOf(member: unknown, comparer: Comparer): Anchor[] {
  const met: Anchor[] = [[[], member]];
  for (const [path, value] of met) {
    if (!isObject(value) || path.length === DEEPEST) continue;
    for (const [key, inner] of fieldsOf(value, comparer).slice(0, MOST_VALUES - met.length)) {
      met.push([[...path, key], inner]);
    }
  }
  // Symbols are no anchors: one may be `UNSEEN`, the value of a getter that was not run.
  return met.filter(([, value]) => !isObject(value) && typeof value !== "symbol");
}

function fieldsOf(value: object, comparer: Comparer): [PropertyKey, unknown][] {
  if (isWildcard(value)) return dataOf(value, "inverse") ? [] : (keyedIn(value) ?? []);
  if (comparer.isQuiet && isProxy(value)) return [];
  const { form, keys } = contentsOf(value, comparer.isQuiet);
  const compared = form === "array" ? keysOf(value) : form === "fields" ? keys : [];
  return compared.slice(0, MOST_VALUES).map((key) => [key, comparer.read(value, key)]);
}
