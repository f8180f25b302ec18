/** Finds what two sequences share, and marks the characters that changed between two short texts. */
import { diffArrays } from "diff/lib/diff/array.js";
import type { Span } from "../../shared/lines";
import { boundary } from "../measure";

/** What was found, and what was wanted. These are also the styles of the two. */
export type Row = "first" | "second";

/** A run of items that both sequences share, or in which they differ. */
export type Stretch<Item> = Record<Row, Item[]> & { isSame: boolean };

/** Diffs two sequences. Past `most` edits, it compares them index by index. */
export function stretchesOf<Item>(
  first: Item[],
  second: Item[],
  most: number,
  areSame: (a: Item, b: Item) => boolean = Object.is,
): Stretch<Item>[] {
  const stretches: Stretch<Item>[] = [];
  const at = { first: 0, second: 0 };
  const take = (row: Row, count: number, isSame: boolean): void => {
    if (stretches.at(-1)?.isSame !== isSame) stretches.push({ first: [], second: [], isSame });
    const items = (row === "first" ? first : second).slice(at[row], (at[row] += count));
    for (const item of items) stretches.at(-1)![row].push(item);
  };
  const changes = diffArrays(first, second, { maxEditLength: most, comparator: areSame });
  for (const { added, removed, count } of changes ?? []) {
    if (!added) take("first", count, !removed);
    if (!removed) take("second", count, !added);
  }
  for (let index = 0; !changes && index < Math.max(first.length, second.length); index++) {
    const isShared = index < first.length && index < second.length;
    const isSame = isShared && areSame(first[index]!, second[index]!);
    for (const row of ["first", "second"] as const) take(row, 1, isSame);
  }
  return stretches;
}

const WORDS = /[\p{L}\p{M}\p{N}]+|\\u[\da-f]{4}|\\.|[^]/gu;
/** Past this many changed words, the texts have too little in common for detail to help. */
const MOST_EDITS = 40;

/** `show` makes each piece fit to print, after the comparison. */
export function highlight(
  first: string,
  second: string,
  show: (text: string) => string = String,
): Record<Row, Span[]> {
  const spans: Record<Row, Span[]> = { first: [], second: [] };
  const add = (a: string, b: string, isChanged: boolean): void => {
    if (a) spans.first.push([isChanged ? "first changed" : "first", show(a)]);
    if (b) spans.second.push([isChanged ? "second changed" : "second", show(b)]);
  };
  for (const [a, b] of piecesOf(first, second)) {
    const head = commonStart(a, b);
    const tail = commonEnd(a, b, head);
    // A letter that two unrelated words share by chance is marked as changed too.
    const isRelated = a === b || (head + tail) * 3 >= Math.min(a.length, b.length);
    const [from, to] = isRelated ? [head, tail] : [0, 0];
    add(a.slice(0, from), b.slice(0, from), false);
    add(a.slice(from, a.length - to), b.slice(from, b.length - to), true);
    add(a.slice(a.length - to), b.slice(b.length - to), false);
  }
  return spans;
}

/** Splits two texts into shared and changed pieces. Changes with one space between them merge. */
function piecesOf(first: string, second: string): [string, string][] {
  const stretches = stretchesOf(first.match(WORDS) ?? [], second.match(WORDS) ?? [], MOST_EDITS);
  const isGap = (at: number): boolean =>
    at > 0 &&
    at < stretches.length - 1 &&
    stretches[at]!.isSame &&
    `${stretches[at]!.first}` === " ";
  const pieces: [string, string][] = [];
  for (const [at, each] of stretches.entries()) {
    const [a, b] = isGap(at) || isGap(at - 1) ? pieces.pop()! : ["", ""];
    pieces.push([a + each.first.join(""), b + each.second.join("")]);
  }
  return pieces;
}

export function commonStart(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return Math.min(boundary(a, length), boundary(b, length));
}

/** The length of the common suffix, which never overlaps the first `skipped` code units. */
export function commonEnd(a: string, b: string, skipped: number): number {
  const most = Math.min(a.length, b.length) - skipped;
  let length = 0;
  while (length < most && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length > 0 && boundary(a, a.length - length) < a.length - length ? length - 1 : length;
}
