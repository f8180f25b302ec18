/** Decides which items of two lists, Maps or Sets are to be compared with which. */
import { entriesOf } from "../../../built-ins";
import { isObject } from "../../shared/platform";
import type { Collections } from "../../values/collections";
import type { Comparer } from "../../values/comparer";
import { isIndex, sizeOf } from "../../values/kinds";
import { pairUp, unshared } from "../../values/pairing";
import { Alignment } from "./alignment";
import type { Row } from "./highlight";
import { likenessTo } from "./likeness";
import { ABSENT, at, onlyIn, type Difference, type Path } from "./paths";

type Walk = Generator<Difference>;

/** Aligning two lists compares their items in full, so one walk aligns at most this many pairs. */
const MOST_ALIGNMENTS = 20;
/** Aligning also stops once it has taken this many steps of comparison. */
const MOST_STEPS = 1_000_000;
/** A member with no partner may cost a comparison with every other, so stop at this many. */
const MOST_SEARCHES = 20;
/** If two Sets each have one unmatched member, and these are half alike, they are compared too. */
const [ALIKE, LEAVES] = [0.5, 200];

export class Items {
  private alignments = 0;
  private steps = 0;

  constructor(private readonly comparer: Comparer) {}

  of(path: Path | undefined, { kind, first, second }: Collections): Walk {
    return kind === "array"
      ? this.ofLists(path, first as unknown[], second as unknown[])
      : this.ofMembers(path, first, second, kind);
  }

  *ofBytes(path: Path | undefined, a: Uint8Array, b: Uint8Array): Walk {
    let [endOfA, endOfB] = [sizeOf(a, "typed array"), sizeOf(b, "typed array")];
    // With the common end set aside, one added element is one difference.
    if (endOfA !== endOfB) {
      yield { path, first: endOfA, second: endOfB, finding: { of: "length" } };
      while (endOfA > 0 && endOfB > 0 && Object.is(a[endOfA - 1], b[endOfB - 1])) {
        [endOfA, endOfB] = [endOfA - 1, endOfB - 1];
      }
    }
    const start = Math.min(endOfA, endOfB);
    for (let index = 0; index < start; index++) {
      if (!Object.is(a[index], b[index])) yield at(path, { property: index }, a[index], b[index]);
    }
    yield* run(path, "first", a, start, endOfA);
    yield* run(path, "second", b, start, endOfB);
  }

  private *ofLists(path: Path | undefined, first: unknown[], second: unknown[]): Walk {
    if (hasHole(first) || hasHole(second)) return yield* this.ofSparse(path, first, second);
    const [a, b] = [this.comparer.itemsIn(first), this.comparer.itemsIn(second)];
    if (a.length !== b.length) {
      yield { path, first: a.length, second: b.length, finding: { of: "length" } };
    }
    const alignment = this.align(a, b);
    if (!alignment) {
      const start = Math.min(a.length, b.length);
      for (let index = 0; index < start; index++)
        yield at(path, { property: index }, a[index], b[index]);
      yield* run(path, "first", a, start, a.length);
      return yield* run(path, "second", b, start, b.length);
    }
    if (alignment.isReordering()) {
      const index = alignment.middle.first[0]!;
      const isReversed = a.length > 2 && alignment.isReversal();
      return yield { path, first: a, second: b, finding: { of: "order", index, isReversed } };
    }
    for (const match of alignment.matches()) {
      const [[property], [inSecond]] = [match.first, match.second];
      if (property === undefined)
        yield* run(path, "second", b, inSecond!, match.second.at(-1)! + 1);
      else if (inSecond === undefined)
        yield* run(path, "first", a, property, match.first.at(-1)! + 1);
      else yield at(path, { property, inSecond }, a[property], b[inSecond]);
    }
  }

  private align(a: unknown[], b: unknown[]): Alignment | undefined {
    const { steps } = this.comparer;
    if (
      this.alignments >= MOST_ALIGNMENTS ||
      this.steps > MOST_STEPS ||
      Math.max(a.length, b.length) < 2
    )
      return undefined;
    try {
      const alignment = new Alignment(a, b, this.comparer);
      if (!alignment.middle.isSame) {
        this.alignments++;
        this.steps += this.comparer.steps - steps;
      }
      return alignment;
    } catch {
      return undefined; // A getter threw.
    }
  }

  /** Only the keys say where the elements are: a sparse array may be billions long. */
  private *ofSparse(path: Path | undefined, a: unknown[], b: unknown[]): Walk {
    const read = (list: unknown[], key: string): unknown =>
      Object.hasOwn(list, key) ? this.comparer.read(list, key) : ABSENT;
    yield at(path, { property: "length" }, a.length, b.length);
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
      if (isIndex(key)) yield at(path, { property: Number(key) }, read(a, key), read(b, key));
    }
  }

  private *ofMembers(path: Path | undefined, a: object, b: object, kind: "map" | "set"): Walk {
    const { has, get } = Map.prototype;
    if (kind === "map") {
      for (const [mapKey, value] of entriesOf(a)) {
        if (!isObject(mapKey) && has.call(b, mapKey))
          yield at(path, { mapKey }, value, get.call(b, mapKey));
      }
    }
    const sides = { first: unshared(a, b, kind), second: unshared(b, a, kind) };
    const left = pairUp(sides, this.comparer, MOST_SEARCHES);
    const [one, other] = [left.first[0], left.second[0]];
    const areTwins =
      kind === "set" &&
      left.first.length === 1 &&
      left.second.length === 1 &&
      isObject(one) &&
      likenessTo(other, this.comparer, LEAVES)(one) >= ALIKE;
    // The sides alternate, so that a list that is cut short still has some of each.
    for (let index = 0; index < Math.max(left.first.length, left.second.length); index++) {
      for (const side of ["first", "second"] as const) {
        if (index >= left[side].length) continue;
        const member = left[side][index];
        if (kind === "set") yield { ...onlyIn(side, path, member), finding: { of: "run" } };
        else {
          const [mapKey, value] = member as [unknown, unknown];
          yield onlyIn(side, { parent: path, step: { mapKey } }, value);
        }
      }
    }
    if (areTwins) yield at(path, { isMember: true }, one, other);
  }
}

/** The items from `start` up to `end`, which only one list has, are one difference. */
function* run(
  parent: Path | undefined,
  row: Row,
  list: ArrayLike<unknown>,
  start: number,
  end: number,
): Walk {
  const count = end - start;
  const items = Array.from({ length: Math.min(count, 100) }, (_, at) => list[start + at]);
  const only = onlyIn(row, { parent, step: { property: start } }, count > 1 ? items : items[0]);
  if (count > 0) yield { ...only, finding: { of: "run", count } };
}

function hasHole(list: unknown[]): boolean {
  for (let index = 0; index < list.length; index++) if (!(index in list)) return true;
  return false;
}
