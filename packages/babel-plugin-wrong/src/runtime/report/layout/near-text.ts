/** Shows a range of a text, with the characters around it. */
import { escapeString } from "../../shared/escape";
import { line, type Line, type Span } from "../../shared/lines";
import { commonStart, highlight, withoutBlanks, type Range } from "../compare";
import { boundary, widthOf } from "../measure";
import type { Printer } from "../print";
import { caretsFor, NO_NAMES, rowRoom, stack } from "./pairs";
import { lookAlikes } from "./two-values";

/** How many characters of a long text are shown on each side of the range. */
const AROUND = 24;

/** The range of `text` that is nearest to `sought`, above `sought`. `where` is a heading for it. */
export function nearText(
  text: string,
  sought: string,
  range: Range,
  printer: Printer,
  where?: string,
): Line[] {
  const found = text.slice(range.start, range.end);
  const why = slightDifference(found, sought);
  // Of two long texts, only the stretch around the first difference is shown.
  const room = rowRoom(printer);
  const same = commonStart(found, sought);
  const skipped =
    sought.length > room && same > room / 2 ? boundary(sought, same - (room >> 1)) : 0;
  const cut = (each: string): string => each.slice(skipped, boundary(each, skipped + room));
  const start = range.start + skipped;
  const isWhole = text.length <= room && !text.trimEnd().includes("\n");
  const [before, after] = surroundings(
    text,
    start,
    start + cut(found).length,
    isWhole ? room : AROUND,
  );
  const sides = highlight(cut(found), cut(sought), escapeString);
  const opening = (skipped > 0 ? '..."' : '"').padStart(widthOf(before[1]));
  const closing = skipped + room < sought.length ? '"...' : '"';
  const second: Span[] = [["second", opening], ...sides.second, ["second", closing]];
  const carets = caretsFor(sides) && " ".repeat(opening.length) + caretsFor(sides);
  const heading = where ?? (isWhole ? "" : `The nearest text is at ${placeIn(text, range.start)}`);
  const notes = [heading, why && `It differs only in ${why}`].filter(Boolean);
  return [
    ...(notes.length > 0 ? [line(`${notes.join(". ")}:`)] : []),
    ...stack(NO_NAMES, { first: [before, ...sides.first, after], second }, carets),
    ...(why ? [] : lookAlikes(found, sought)),
  ];
}

export function slightDifference(found: string, sought: string): string | undefined {
  const [a, b] = [withoutBlanks(found), withoutBlanks(sought)];
  if (found.toLowerCase() === sought.toLowerCase()) return "case";
  if (a === b) return "white space";
  return a.toLowerCase() === b.toLowerCase() ? "case and white space" : undefined;
}

/** A line such as `It is at line 3: "…"`, with the range highlighted among its neighbours. */
export function placeLine(words: string, text: string, { start, end }: Range, more = ""): Line {
  const last = Math.min(end, boundary(text, start + 60));
  const [before, after] = surroundings(text, start, last, AROUND);
  const marked: Span = ["first changed", escapeString(text.slice(start, last))];
  return line(`${words} ${placeIn(text, start)}${more}: `, before, marked, after);
}

function surroundings(text: string, start: number, end: number, most: number): [Span, Span] {
  const [from, to] = [boundary(text, Math.max(0, start - most)), boundary(text, end + most)];
  const before = text.slice(from, start).replace(/^[^]*\S[^]*\n/, "");
  const after = text.slice(end, to).replace(/\r?\n\s*\S[^]*/, "");
  return [
    ["note", `${before.length < start ? "..." : ""}"${escapeString(before)}`],
    ["note", `${escapeString(after)}"${end + after.length < text.length ? "..." : ""}`],
  ];
}

export const placeIn = (text: string, index: number): string =>
  text.trimEnd().includes("\n")
    ? `line ${text.slice(0, index).split("\n").length}`
    : `position ${index}`;
