/** Sets what was found beside what was wanted. */
import { escapeString } from "../../shared/escape";
import { aligned, indent, line, textOf, type Line, type Span } from "../../shared/lines";
import { commonStart, highlight, type Row } from "../compare";
import { boundary, widthOf } from "../measure";
import type { Printer } from "../print";
import { lineWidth } from "./value-lines";

/** What the sides are called. With no second name they are "found" and "wanted"; the first may be empty. */
export interface Names {
  first: string;
  second?: string;
}

export const NO_NAMES: Names = { first: "" };

export type Rows = Record<Row, Span[]>;

export const rowsOf = (first: string, second: string): Rows => ({
  first: [["first", first]],
  second: [["second", second]],
});

const widthOfAll = (spans: Span[]): number => widthOf(textOf({ spans }));

export function labelsOf({ first, second }: Names, verb = "is"): Rows {
  if (second === undefined)
    return { first: [["plain", " found: "]], second: [["plain", "wanted: "]] };
  const width = Math.max(widthOf(first), widthOf(second));
  const label = (name: string): Span[] =>
    line(" ".repeat(width - widthOf(name)), ["part", name], ` ${verb} `).spans;
  return { first: label(first), second: label(second) };
}

/** One row above the other. `carets` go under them. */
export function stack(names: Names, rows: Rows, carets = "", verb?: string): Line[] {
  const labels = labelsOf(names, verb);
  const lines = [
    aligned(...labels.first, ...rows.first),
    aligned(...labels.second, ...rows.second),
  ];
  if (carets) lines.push(aligned(" ".repeat(widthOfAll(labels.first)), ["error", carets]));
  return headed(names, lines);
}

/** Rows that say only "found" and "wanted" get their path as a heading. */
export function headed({ first, second }: Names, rows: Line[]): Line[] {
  if (second !== undefined || !first) return rows;
  return [line(["part", first], " differs:"), ...rows.map((each) => indent("  ", each))];
}

/** A compared row may be twice the width, since it is easier to read whole than cut. */
export const rowRoom = (printer: Printer): number => printer.room(printer.settings.width * 2);

/** Two values that total at most this many columns share one line, with no carets. */
const GLANCE = 44;

/**
 * `PATH is FOUND, wanted WANTED` if there is a path and that is short; else one above the other.
 */
export function sideBySide(names: Names, rows: Rows, printer: Printer, verb = "is"): Line[] {
  const carets = caretsFor(rows);
  const one = line(["part", names.first], ` ${verb} `, ...rows.first, ", wanted ", ...rows.second);
  const isEasy = !carets || widthOfAll([...rows.first, ...rows.second]) <= GLANCE;
  // Beside a word such as "missing", a value needs no row of its own.
  const isBrief = !carets && widthOfAll(rows.first) < 12;
  const fits = isBrief || (isEasy && widthOfAll(one.spans) <= lineWidth(printer));
  return fits && names.first && names.second === undefined
    ? [one]
    : stack(names, rows, carets, verb);
}

/** Marks the characters that changed, if at most half did and their columns are clear. */
export function caretsFor({ first, second }: Rows): string {
  const marksOf = (spans: Span[]): string =>
    spans
      .map(([style, text]) => (style.endsWith("changed") ? "^" : " ").repeat(widthOf(text)))
      .join("");
  const [found, wanted] = [marksOf(first), marksOf(second)];
  const count = (marks: string): number => marks.replaceAll(" ", "").length;
  // The four quotes do not count as shared characters.
  if ((count(found) + count(wanted)) * 2 > found.length + wanted.length - 4) return "";
  if (found === wanted) return wanted.trimEnd();
  // After a change of length the columns no longer line up, so only a single change gets carets.
  if ([found, wanted].some((marks) => /\^ +\^/.test(marks))) return "";
  // Carets go under the lower row, so text that only the upper has gets one, where it starts.
  const isBlank = first.every(([style, text]) => !style.endsWith("changed") || !text.trim());
  const isHardToSee = isBlank || found.endsWith("^ ") || found.length > GLANCE / 2;
  if (count(wanted) === 0) return isHardToSee ? found.replace(/\^+/, "^").trimEnd() : "";
  return count(found) === 0 || found.indexOf("^") === wanted.indexOf("^") ? wanted.trimEnd() : "";
}

interface Options {
  /** How many characters to show of each. */
  room: number;
  show?: (text: string) => string;
  quote?: string;
}

/** Two texts, each cut to a window around their first difference. */
export function windows(first: string, second: string, options: Options): Rows {
  // Markup and JSON are easier to read without a backslash before each of their quotes.
  const isSingle =
    [first, second].some((it) => it.includes('"')) && !`${first}${second}`.includes("'");
  const {
    room,
    quote = isSingle ? "'" : '"',
    show = (text) => escapeString(text, quote),
  } = options;
  const at = commonStart(first, second);
  const longest = Math.max(first.length, second.length);
  // A text that must be cut anyway is cut to less than a line.
  const size = longest <= room ? room : Math.ceil(room * 0.4);
  const start = boundary(first, Math.max(0, Math.min(at - (size >> 1), longest - size)));
  const cut = (text: string): string => text.slice(start, boundary(text, start + size));
  const isLopsided = Math.min(first.length, second.length) <= start + size;
  const spans = highlight(cut(first), cut(second), show);

  const wrap = (row: Row, text: string): Span[] => [
    ["note", start > 0 ? "..." : ""],
    [row, quote],
    ...spans[row],
    [row, quote],
    [
      "note",
      text.length > start + size ? `...${isLopsided ? ` (${text.length} characters)` : ""}` : "",
    ],
  ];
  return { first: wrap("first", first), second: wrap("second", second) };
}
