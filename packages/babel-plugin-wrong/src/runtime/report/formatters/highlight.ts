/** Marks the characters that changed between two short texts. */
import { diffArrays } from "diff/lib/diff/array.js";
import type { Span } from "../../shared/lines";
import { boundary } from "../measure";

export type Side = "first" | "second";

/** Past this many changed words, the texts have too little in common for detail to help. */
const MOST_EDITS = 40;

/** `show` makes each piece fit to print, after the comparison. */
export function highlight(
  first: string,
  second: string,
  show: (text: string) => string = (text) => text,
): Record<Side, Span[]> {
  const spans: Record<Side, Span[]> = { first: [], second: [] };
  const add = (a: string, b: string, isChanged: boolean): void => {
    if (a) spans.first.push([isChanged ? "first changed" : "first", show(a)]);
    if (b) spans.second.push([isChanged ? "second changed" : "second", show(b)]);
  };
  for (const [a, b] of stretchesOf(first.match(WORDS) ?? [], second.match(WORDS) ?? [])) {
    const head = commonStart(a, b);
    const tail = commonEnd(a, b, head);
    // A letter that two different words happen to share is no likeness.
    const isRelated = a === b || (head + tail) * 3 >= Math.min(a.length, b.length);
    const [from, to] = isRelated ? [head, tail] : [0, 0];
    add(a.slice(0, from), b.slice(0, from), false);
    add(a.slice(from, a.length - to), b.slice(from, b.length - to), true);
    add(a.slice(a.length - to), b.slice(b.length - to), false);
  }
  return spans;
}

const WORDS = /[\p{L}\p{M}\p{N}]+|\\u[\da-f]{4}|\\.|[^]/gu;

/** The texts in turns: a stretch that both have, then what each has instead of the other. */
function stretchesOf(first: string[], second: string[]): [string, string][] {
  const changes = diffArrays(first, second, { maxEditLength: MOST_EDITS });
  if (!changes) return [[first.join(""), second.join("")]];
  return pairStretches(changes).map((stretch) => [stretch.first.join(""), stretch.second.join("")]);
}

export interface Stretch<Item> extends Record<Side, Item[]> {
  isSame: boolean;
}

/** Joins each removal with the addition beside it. */
export function pairStretches<Item>(
  changes: { value: Item[]; added: boolean; removed: boolean }[],
): Stretch<Item>[] {
  const stretches: Stretch<Item>[] = [];
  for (const { value, added, removed } of changes) {
    const isSame = !added && !removed;
    if (isSame || stretches.at(-1)?.isSame !== false)
      stretches.push({ first: [], second: [], isSame });
    const stretch = stretches.at(-1)!;
    if (!added) stretch.first = stretch.first.concat(value);
    if (!removed) stretch.second = stretch.second.concat(value);
  }
  return stretches;
}

export function commonStart(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return Math.min(boundary(a, length), boundary(b, length));
}

/** It leaves the first `skipped` units of each text alone. */
export function commonEnd(a: string, b: string, skipped: number): number {
  const most = Math.min(a.length, b.length) - skipped;
  let length = 0;
  while (
    length < most &&
    a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)
  ) {
    length++;
  }
  return length > 0 && boundary(a, a.length - length) < a.length - length ? length - 1 : length;
}
