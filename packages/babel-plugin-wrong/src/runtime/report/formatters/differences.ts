/** Walks two values together and yields each place where they differ, lazily and in order. */
import { isObject, isProxy } from "../../shared/platform";
import { unshared, type Comparer } from "../../values/comparer";
import { ERROR_KEYS, platformState } from "../../values/inner-state";
import {
  bytesOf,
  entriesOf,
  haveSameClass,
  domNodeOf,
  isEnumerable,
  isMatcher,
  keysOf,
  kindOf,
  sizeOf,
  type ValueKind,
} from "../../values/kinds";
import { pairUp } from "../../values/pairing";
import { isIndex } from "../print/shapes";
import { quietComparer, readQuietly } from "./unequal";

/** Stands for the side that has nothing at a place. */
export const ABSENT = Symbol("absent");

export interface Path {
  parent: Path | undefined;
  step: { property: PropertyKey } | { mapKey: unknown };
}

export interface Pair {
  path: Path | undefined;
  first: unknown;
  second: unknown;
}

/** Lining two arrays up from their ends compares them whole, so it is done only this often. */
const MOST_ALIGNMENTS = 20;

/** A member with no partner may have been tried against every other, so only this many are. */
const MOST_SEARCHES = 20;

export class Differences {
  private readonly comparer: Comparer = quietComparer();
  private readonly met = new Map<object, object[]>();
  private alignments = 0;

  /** The walk stays out of a value that `isSecret`, unless the other side is one too. */
  constructor(private readonly isSecret: (value: unknown) => boolean) {}

  *between(first: unknown, second: unknown): Generator<Pair> {
    const open: Iterator<Pair>[] = [[{ path: undefined, first, second }].values()];
    while (open.length > 0) {
      const next = open.at(-1)!.next();
      if (next.done) {
        open.pop();
        continue;
      }
      const pair = next.value;
      const inside = this.inside(pair);
      if (inside) open.push(inside);
      else if (pair.first === ABSENT || pair.second === ABSENT) yield pair;
      else if (!this.comparer.equal(pair.first, pair.second)) yield pair;
    }
  }

  /** The pairs one level down, or nothing when the two are to be compared whole. */
  private inside({ path, first: a, second: b }: Pair): Iterator<Pair> | undefined {
    if (!isObject(a) || !isObject(b) || a === b || isProxy(a) || isProxy(b)) return undefined;
    const kind = kindOf(a);
    if (kind !== kindOf(b) || !haveSameClass(a, b) || !hasPlaces(a, b, kind)) return undefined;
    if (kind === "object" && this.isSecret(a) !== this.isSecret(b)) return undefined;

    const partners = this.met.get(a) ?? [];
    if (partners.includes(b)) return [].values();
    partners.push(b);
    this.met.set(a, partners);
    return this.pairsOf(path, a, b, kind);
  }

  private *pairsOf(path: Path | undefined, a: object, b: object, kind: ValueKind): Generator<Pair> {
    if (kind === "bytes") return yield* this.elements(path, bytesOf(a), bytesOf(b), "typed array");
    if (kind === "typed array") return yield* this.elements(path, a, b, kind);
    if (kind === "array") yield* this.elements(path, a, b, kind);
    if (kind === "map" || kind === "set") yield* this.members(path, a, b, kind);
    if (kind === "error") {
      for (const key of ERROR_KEYS) yield at(path, key, readQuietly(a, key), readQuietly(b, key));
    }
    const isCovered = (key: PropertyKey): boolean =>
      kind === "array" ? isIndex(key) : kind === "error" && ERROR_KEYS.includes(key as string);
    for (const key of keysOf(a)) if (!isCovered(key)) yield at(path, key, own(a, key), own(b, key));
    for (const key of keysOf(b)) {
      if (!isCovered(key) && !isEnumerable(a, key)) yield at(path, key, ABSENT, own(b, key));
    }
  }

  private *elements(
    path: Path | undefined,
    a: object,
    b: object,
    kind: ValueKind,
  ): Generator<Pair> {
    let [endOfA, endOfB] = [sizeOf(a, kind), sizeOf(b, kind)];
    const read =
      kind === "array" ? own : (list: object, index: number) => (list as Uint8Array)[index];
    // With the common end set aside, one added element is one difference.
    if (endOfA !== endOfB && this.alignments++ < MOST_ALIGNMENTS) {
      for (; endOfA > 0 && endOfB > 0; endOfA--, endOfB--) {
        const [x, y] = [read(a, endOfA - 1), read(b, endOfB - 1)];
        if (x === ABSENT || y === ABSENT || !this.comparer.equal(x, y)) break;
      }
    }
    for (let index = 0; index < Math.max(endOfA, endOfB); index++) {
      const x = index < endOfA ? read(a, index) : ABSENT;
      const y = index < endOfB ? read(b, index) : ABSENT;
      if (x === ABSENT && y === ABSENT) return yield* sparseElements(path, a, b, index);
      if (!Object.is(x, y)) yield at(path, index, x, y);
    }
  }

  private *members(
    path: Path | undefined,
    a: object,
    b: object,
    kind: "map" | "set",
  ): Generator<Pair> {
    const { has, get } = Map.prototype;
    const under = (mapKey: unknown): Path => ({ parent: path, step: { mapKey } });
    if (kind === "map") {
      for (const [key, first] of entriesOf(a)) {
        if (isObject(key) || !has.call(b, key)) continue;
        yield { path: under(key), first, second: get.call(b, key) };
      }
    }
    const left = pairUp(
      { first: unshared(a, b, kind), second: unshared(b, a, kind) },
      this.comparer,
      MOST_SEARCHES,
    );
    // The sides take turns, so that a cut leaves some of each.
    for (let index = 0; index < Math.max(left.first.length, left.second.length); index++) {
      for (const side of ["first", "second"] as const) {
        if (index >= left[side].length) continue;
        const member = left[side][index];
        const [key, value] = kind === "map" ? (member as [unknown, unknown]) : [undefined, member];
        yield {
          path: kind === "map" ? under(key) : path,
          first: ABSENT,
          second: ABSENT,
          [side]: value,
        };
      }
    }
  }
}

/** False for values, such as Dates and URLs, that are best shown whole. */
function hasPlaces(a: object, b: object, kind: ValueKind): boolean {
  if (kind !== "object")
    return ["array", "typed array", "bytes", "map", "set", "error"].includes(kind);
  const isWhole = (value: object): boolean =>
    isMatcher(value) || domNodeOf(value) !== undefined || platformState(value) !== undefined;
  return !isWhole(a) && !isWhole(b);
}

/** From the first hole that both have, only the keys say where the elements are. */
function* sparseElements(
  path: Path | undefined,
  a: object,
  b: object,
  from: number,
): Generator<Pair> {
  yield at(path, "length", (a as unknown[]).length, (b as unknown[]).length);
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    if (isIndex(key) && Number(key) > from) yield at(path, Number(key), own(a, key), own(b, key));
  }
}

const own = (object: object, key: PropertyKey): unknown =>
  isEnumerable(object, key) ? readQuietly(object, key) : ABSENT;

const at = (
  parent: Path | undefined,
  property: PropertyKey,
  first: unknown,
  second: unknown,
): Pair => ({
  path: { parent, step: { property } },
  first,
  second,
});
