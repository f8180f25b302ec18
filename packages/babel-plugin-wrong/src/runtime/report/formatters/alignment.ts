/** Lines two lists up, so that one lost item is one difference and not a shift of all the rest. */
import { diffArrays } from "diff/lib/diff/array.js";
import type { Comparer } from "../../values/comparer";
import { areAllPaired, pairUp, type Sides } from "../../values/pairing";
import { isWildcard } from "../../values/patterns";
import { likenessTo } from "./likeness";

/** Indexes from `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}

/** What each list has in place of the other, between items that they share. */
export interface Gap {
  first: Range;
  second: Range;
}

/** Two items to compare, or a run of items that only one list has. */
export type Match = { first: number; second: number } | { only: "first" | "second"; range: Range };

/** Past this many added and removed items, lists are compared place by place. */
const MOST_EDITS = 200;
/** How far ahead to look for a better partner, and at how many leaves of each. */
const [LOOK_AHEAD, LEAVES] = [20, 40];

export const lengthOf = ({ start, end }: Range): number => end - start;

export class Alignment {
  /** Between the start and the end that the lists have in common. */
  readonly middle: Gap;

  constructor(
    private readonly first: unknown[],
    private readonly second: unknown[],
    private readonly comparer: Comparer,
  ) {
    let [start, a, b] = [0, first.length, second.length];
    while (start < a && start < b && this.areSame(start, start)) start++;
    while (a > start && b > start && this.areSame(a - 1, b - 1)) [a, b] = [a - 1, b - 1];
    this.middle = { first: { start, end: a }, second: { start, end: b } };
  }

  get isEmpty(): boolean {
    return lengthOf(this.middle.first) + lengthOf(this.middle.second) === 0;
  }

  /** True when the lists have the same items, in another order. */
  isReordering(): boolean {
    const { start, end } = this.middle.first;
    if (this.first.length !== this.second.length || end - start < 2) return false;
    const [first, second] = [this.first.slice(start, end), this.second.slice(start, end)];
    // Most lists that differ fail this, and it is much quicker than pairing.
    if (!second.some((item) => this.comparer.equal(first[0], item))) return false;
    return areAllPaired(pairUp(withoutIdentical(first, second), this.comparer, 1));
  }

  isReversal(): boolean {
    return this.first.every((_, index, { length }) => this.areSame(index, length - 1 - index));
  }

  *matches(): Generator<Match> {
    for (const gap of this.gaps()) yield* this.matchesIn(gap);
  }

  private areSame(a: number, b: number): boolean {
    const [x, y] = [this.first[a], this.second[b]];
    return Object.is(x, y) || this.comparer.equal(x, y);
  }

  private gaps(): Gap[] {
    const { first, second } = this.middle;
    if (Math.min(lengthOf(first), lengthOf(second)) < 2) return [this.middle];
    // Lists of repeated items can take a whole pass for each edit.
    let tries = 4 * (lengthOf(first) + lengthOf(second)) + MOST_EDITS ** 2;
    const indexes = (range: Range): number[] =>
      Array.from({ length: lengthOf(range) }, (_, index) => range.start + index);
    const changes = diffArrays(indexes(first), indexes(second), {
      comparator: (a, b) => tries-- > 0 && this.areSame(a, b),
      maxEditLength: MOST_EDITS,
    });
    if (!changes) return [this.middle];

    const gaps: Gap[] = [];
    let [a, b] = [first.start, second.start];
    for (const { added, removed, count } of changes) {
      const last = gaps.at(-1);
      const isNew = (added || removed) && (last?.first.end !== a || last.second.end !== b);
      if (isNew) gaps.push({ first: { start: a, end: a }, second: { start: b, end: b } });
      if (!added) a += count;
      if (!removed) b += count;
      if (removed) gaps.at(-1)!.first.end = a;
      if (added) gaps.at(-1)!.second.end = b;
    }
    return this.isBetterThanInPlace(gaps) ? gaps : [this.middle];
  }

  /** Among repeated items, a changed one can pass for one that was removed and one that was added. */
  private isBetterThanInPlace(gaps: Gap[]): boolean {
    if (this.first.length !== this.second.length) return true;
    let left = 0;
    for (const gap of gaps) left += Math.max(lengthOf(gap.first), lengthOf(gap.second));
    const { start, end } = this.middle.first;
    for (let index = start; index < end && left >= 0; index++) {
      if (!this.areSame(index, index)) left--;
    }
    return left < 0;
  }

  /** The longer side gives up the items that are least like their neighbours on the other. */
  private *matchesIn(gap: Gap): Generator<Match> {
    const long = lengthOf(gap.first) >= lengthOf(gap.second) ? "first" : "second";
    const short = long === "first" ? "second" : "first";
    let at = gap[long].start;
    for (let index = gap[short].start; index < gap[short].end; index++) {
      const spare = gap[long].end - at - (gap[short].end - index);
      const skipped = this.bestOf(
        this[short][index],
        this[long].slice(at, at + Math.min(spare, LOOK_AHEAD) + 1),
      );
      if (skipped > 0) yield { only: long, range: { start: at, end: at + skipped } };
      at += skipped;
      yield long === "first" ? { first: at++, second: index } : { first: index, second: at++ };
    }
    if (at < gap[long].end) yield { only: long, range: { start: at, end: gap[long].end } };
  }

  private bestOf(item: unknown, candidates: unknown[]): number {
    if (candidates.length === 1) return 0;
    const scores = candidates.map(this.likenessOf(item));
    return scores.indexOf(Math.max(...scores));
  }

  private likenessOf(item: unknown): (candidate: unknown) => number {
    const likeness = likenessTo(item, this.comparer, LEAVES);
    // Only the side that holds a pattern can say what is wanted.
    return (each) =>
      isWildcard(each) ? likenessTo(each, this.comparer, LEAVES)(item) : likeness(each);
  }
}

/** Sets aside the items that both lists hold, as often as both do. */
function withoutIdentical(first: unknown[], second: unknown[]): Sides {
  const counts = new Map<unknown, number>();
  // A Map takes -0 for 0.
  const keyOf = (item: unknown): unknown => (Object.is(item, -0) ? counts : item);
  for (const item of first) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  const takeOne = (item: unknown): boolean => {
    const count = counts.get(keyOf(item)) ?? 0;
    if (count > 0) counts.set(keyOf(item), count - 1);
    return count > 0;
  };
  return { second: second.filter((item) => !takeOne(item)), first: first.filter(takeOne) };
}
