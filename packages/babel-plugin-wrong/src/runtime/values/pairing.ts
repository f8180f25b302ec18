/** Pairs the members of two unordered collections by their contents, without trying every pair. */
import type { Comparer } from "./comparer";
import { Fingerprints } from "./fingerprints";

export interface Sides {
  first: unknown[];
  second: unknown[];
}

/** A group this small is quicker to try than to divide. */
const FEW = 4;
const DEEPEST = 64;

/**
 * Returns members that have no equal on the other side. Among members that share a fingerprint,
 * it stops at `enough` of those. When a member has just one possible partner, `defer` may take the
 * pair to compare later; that keeps nested Sets off the call stack.
 */
export function pairUp(
  sides: Sides,
  comparer: Comparer,
  enough: number,
  defer?: (a: unknown, b: unknown) => void,
): Sides {
  const left: Sides = { first: [], second: [] };
  const fingerprints = new Fingerprints(comparer);

  function pair(group: Sides, depth: number): void {
    if (defer && group.first.length === 1 && group.second.length === 1) {
      return defer(group.first[0], group.second[0]);
    }
    const size = Math.min(group.first.length, group.second.length);
    const groups = size > FEW && depth <= DEEPEST ? divide(group, fingerprints, depth) : undefined;
    if (groups && !fingerprints.metWildcard) for (const each of groups) pair(each, depth * 2);
    else tryEach(group, size <= FEW || fingerprints.metWildcard);
  }

  /**
   * A matcher equals several things that differ, so the first fit may be the wrong one. With
   * `mayReseat`, a member that finds its partner taken asks the holder to find another.
   */
  function tryEach({ first, second }: Sides, mayReseat: boolean): void {
    const holders = new Map<number, number>();
    let firstFree = 0;

    function seat(member: number, asked: Set<number>): boolean {
      const fits = (place: number): boolean => comparer.equal(first[member], second[place]);
      while (holders.has(firstFree)) firstFree++;
      for (let place = firstFree; place < second.length; place++) {
        if (!holders.has(place) && fits(place)) return Boolean(holders.set(place, member));
      }
      if (!mayReseat) return false;
      for (const [place, holder] of holders) {
        if (asked.has(place) || !fits(place)) continue;
        asked.add(place);
        if (seat(holder, asked)) return Boolean(holders.set(place, member));
      }
      return false;
    }

    let misses = 0;
    for (let member = 0; member < first.length; member++) {
      if (seat(member, new Set())) continue;
      left.first.push(first[member]);
      if (++misses === enough && second.length > FEW) return;
    }
    second.forEach((member, place) => holders.has(place) || left.second.push(member));
  }

  pair(sides, 2);
  return left;
}

function divide(group: Sides, fingerprints: Fingerprints, depth: number): Iterable<Sides> {
  const groups = new Map<number, Sides>();
  for (const side of ["first", "second"] as const) {
    for (const member of group[side]) {
      const fingerprint = fingerprints.of(member, depth);
      let sides = groups.get(fingerprint);
      if (!sides) groups.set(fingerprint, (sides = { first: [], second: [] }));
      sides[side].push(member);
    }
  }
  return groups.values();
}
