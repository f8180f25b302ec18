/** Pairs the members of two unordered collections by their contents, without trying every pair. */
import { entriesOf, membersOf } from "../../built-ins";
import { isObject } from "../shared/platform";
import { candidatesFor } from "./anchors";
import type { Comparer } from "./comparer";
import { Fingerprints } from "./fingerprints";
import { matchBipartite, type Unmatched } from "./bipartite";

export interface Sides {
  first: unknown[];
  second: unknown[];
}

/** In a group this small, comparing every pair is quicker than dividing it by fingerprints. */
const FEW = 4;
/** Up to this size, a pairing that left members over is done again by trying every pair. */
const SOME = 100;
const [SHALLOWEST, DEEPEST] = [2, 64];

/** What must be paired by its contents: a Set's members, or a Map's entries, that a lookup misses. */
export function unshared(collection: object, other: object, kind: "map" | "set"): unknown[] {
  const { has } = (kind === "set" ? Set : Map).prototype;
  return kind === "set"
    ? [...membersOf(collection)].filter((member) => !has.call(other, member))
    : [...entriesOf(collection)].filter(([key]) => isObject(key) || !has.call(other, key));
}

/**
 * Returns the members that have no equal on the other side. Where it must compare pair by pair, it
 * stops once it has found `enough` of them, and leaves out those that it has not tried.
 */
export function pairUp(sides: Sides, comparer: Comparer, enough: number): Sides {
  const tryEach = ({ first, second }: Sides): Unmatched =>
    matchBipartite(first, second, (a, b) => comparer.equal(a, b), enough);
  if (sizeOfSmaller(sides) <= FEW) return verified(tryEach(sides));

  const fingerprints = new Fingerprints(comparer);
  const rest: Unmatched[] = [];
  /** Members that hold a matcher. They wait until those that are simply equal have been paired. */
  const wild: Sides = { first: [], second: [] };

  function pair(group: Sides, depth: number): void {
    const { first, second } = group;
    if (sizeOfSmaller(group) === 0) rest.push({ missed: first, untried: [], free: second });
    else if (first.length + second.length === 2 && comparer.equal(first[0], second[0])) return;
    else if (sizeOfSmaller(group) <= FEW || depth > DEEPEST || fingerprints.hasCut) {
      rest.push(tryEach(group));
    } else for (const each of divide(group, depth)) pair(each, depth * 2);
  }

  function divide(group: Sides, depth: number): Iterable<Sides> {
    const groups = new Map<number, Sides>();
    for (const side of ["first", "second"] as const) {
      for (const member of group[side]) {
        const { wildcards } = fingerprints;
        const fingerprint = fingerprints.of(member, depth);
        let home = wildcards === fingerprints.wildcards ? groups.get(fingerprint) : wild;
        if (!home) groups.set(fingerprint, (home = { first: [], second: [] }));
        // Most groups have one member a side, and V8's first `push` would allocate room for 17.
        if (home[side].length === 0) home[side] = [member];
        else home[side].push(member);
      }
    }
    return groups.values();
  }

  pair(sides, SHALLOWEST);
  if (fingerprints.areExact) {
    const left = rest.map(verified);
    return {
      first: left.flatMap(({ first }) => first),
      second: left.flatMap(({ second }) => second),
    };
  }
  const first = rest.flatMap(({ missed, untried }) => missed.concat(untried));
  const second = rest.flatMap(({ free }) => free);
  const left = pairRest({ first, second }, wild, comparer, enough);
  const mayBeMistaken = !areAllPaired(left) && sizeOfSmaller(sides) <= SOME;
  return mayBeMistaken ? verified(tryEach(sides)) : left;
}

/** Pairs what fingerprints could not, searching from the side that holds matchers. */
function pairRest(rest: Sides, wild: Sides, comparer: Comparer, enough: number): Sides {
  const [first, second] = [wild.first.concat(rest.first), wild.second.concat(rest.second)];
  const isSwapped = wild.first.length === 0 && wild.second.length > 0;
  const [members, targets] = isSwapped ? [second, first] : [first, second];
  // A tester, or a matcher among the targets, can match a member whose anchors differ.
  const hasAnchors = comparer.testers.length === 0 && (isSwapped || wild.second.length === 0);
  const fits = (a: unknown, b: unknown): boolean =>
    isSwapped ? comparer.equal(b, a) : comparer.equal(a, b);
  const candidates = hasAnchors ? candidatesFor(targets, comparer) : undefined;
  const left = verified(matchBipartite(members, targets, fits, enough, candidates));
  return isSwapped ? { first: left.second, second: left.first } : left;
}

export const areAllPaired = ({ first, second }: Sides): boolean =>
  first.length + second.length === 0;

const sizeOfSmaller = ({ first, second }: Sides): number => Math.min(first.length, second.length);

/** The members known to have no equal. A free target may equal a member that was not tried. */
const verified = ({ missed, untried, free }: Unmatched): Sides => ({
  first: missed,
  second: untried.length === 0 ? free : [],
});
