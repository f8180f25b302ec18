/** Lines two lists up, so that one lost item is one difference and not a shift of all the rest. */
import type { Comparer } from "../../values/comparer";
import { areAllPaired, pairUp, type Sides } from "../../values/pairing";
import { isWildcard } from "../../values/patterns";
import { stretchesOf, type Stretch } from "./highlight";
import { likenessTo } from "./likeness";

/** Past this many added and removed items, lists are compared index by index. */
const MOST_EDITS = 200;
/** How many items ahead to look for a better partner, and how many leaves of each to compare. */
const [LOOK_AHEAD, LEAVES] = [20, 40];

export class Alignment {
  /** The indexes that remain once the lists' common prefix and suffix are set aside. */
  readonly middle: Stretch<number>;

  constructor(
    private readonly first: unknown[],
    private readonly second: unknown[],
    private readonly comparer: Comparer,
    /** Breaks a tie between insertions and changes at the same index, in favour of insertions. */
    private readonly prefersShift = false,
  ) {
    let [start, a, b] = [0, first.length, second.length];
    while (start < a && start < b && this.areSame(start, start)) start++;
    while (a > start && b > start && this.areSame(a - 1, b - 1)) [a, b] = [a - 1, b - 1];
    const upTo = (end: number): number[] =>
      Array.from({ length: end - start }, (_, at) => start + at);
    this.middle = { first: upTo(a), second: upTo(b), isSame: a === start && b === start };
  }

  /** True when the lists have the same items, in another order. */
  isReordering(): boolean {
    const indexes = this.middle.first;
    if (this.first.length !== this.second.length || indexes.length < 2) return false;
    // Most lists that differ fail this, and it is much quicker than pairing.
    if (!indexes.some((at) => this.areSame(indexes[0]!, at))) return false;
    const [first, second] = [this.first, this.second].map((list) => indexes.map((at) => list[at]));
    return areAllPaired(pairUp(withoutIdentical(first!, second!), this.comparer, 1));
  }

  isReversal(): boolean {
    return this.first.every((_, index, { length }) => this.areSame(index, length - 1 - index));
  }

  /** The indexes of two items to compare, or of a run of items that only one list has. */
  *matches(): Generator<Record<"first" | "second", number[]>> {
    for (const gap of this.gaps()) {
      const long = gap.first.length >= gap.second.length ? "first" : "second";
      const short = long === "first" ? "second" : "first";
      const match = (ofLong: number[], ofShort: number[] = []): Record<typeof long, number[]> =>
        long === "first" ? { first: ofLong, second: ofShort } : { first: ofShort, second: ofLong };
      // In the longer side, the items least like the other side's are left without a partner.
      let at = 0;
      for (const [done, index] of gap[short].entries()) {
        const spare = Math.min(gap[long].length - at - (gap[short].length - done), LOOK_AHEAD);
        const candidates = gap[long].slice(at, at + spare + 1).map((each) => this[long][each]);
        const skipped = spare > 0 ? this.bestOf(this[short][index], candidates) : 0;
        if (skipped > 0) yield match(gap[long].slice(at, (at += skipped)));
        yield match([gap[long][at++]!], [index]);
      }
      if (at < gap[long].length) yield match(gap[long].slice(at));
    }
  }

  /** Every index of both lists, in order, each with its partner if it has one. */
  pairs(): (number | undefined)[][] {
    const matches = [...this.matches()];
    const [extra, missing] = (["first", "second"] as const).map((row) =>
      matches.flatMap((each) =>
        each.first[0] === undefined || each.second[0] === undefined ? each[row] : [],
      ),
    );
    const pairs = [];
    for (let [a, b] = [0, 0]; a < this.first.length || b < this.second.length;) {
      pairs.push(extra!.includes(a) ? [a++] : [missing!.includes(b) ? undefined : a++, b++]);
    }
    return pairs;
  }

  private areSame(a: number, b: number): boolean {
    const [x, y] = [this.first[a], this.second[b]];
    return Object.is(x, y) || this.comparer.equal(x, y);
  }

  private gaps(): Stretch<number>[] {
    const { first, second } = this.middle;
    if (Math.min(first.length, second.length) < 2) return [this.middle];
    // Lists of repeated items can take a whole pass for each edit.
    let tries = 4 * (first.length + second.length) + MOST_EDITS ** 2;
    const areSame = (a: number, b: number): boolean => tries-- > 0 && this.areSame(a, b);
    const gaps = stretchesOf(first, second, MOST_EDITS, areSame).filter(({ isSame }) => !isSame);
    if (first.length !== second.length) return gaps;
    // Among repeated items, a changed one can pass for one that was removed and one that was added.
    let left = gaps.reduce((sum, gap) => sum + Math.max(gap.first.length, gap.second.length), 0);
    return first.some((at) => !this.areSame(at, at) && --left < Number(this.prefersShift))
      ? gaps
      : [this.middle];
  }

  private bestOf(item: unknown, candidates: unknown[]): number {
    const likeness = likenessTo(item, this.comparer, LEAVES);
    // Likeness is not symmetric: it must be measured against the side that holds a pattern.
    const scores = candidates.map((each) =>
      isWildcard(each) ? likenessTo(each, this.comparer, LEAVES)(item) : likeness(each),
    );
    return scores.indexOf(Math.max(...scores));
  }
}

/** Sets aside the items that both lists hold, as often as both do. */
function withoutIdentical(first: unknown[], second: unknown[]): Sides {
  const counts = new Map<unknown, number>();
  // A Map treats -0 as 0, so -0 needs a key of its own.
  const keyOf = (item: unknown): unknown => (Object.is(item, -0) ? counts : item);
  for (const item of first) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  const takeOne = (item: unknown): boolean => {
    const count = counts.get(keyOf(item)) ?? 0;
    if (count > 0) counts.set(keyOf(item), count - 1);
    return count > 0;
  };
  return { second: second.filter((item) => !takeOne(item)), first: first.filter(takeOne) };
}
