/** For `includes`, `startsWith` and `endsWith` on a string. */
import { escapeString } from "../../shared/escape";
import { aligned, line, type Line, type Span } from "../../shared/lines";
import { commonEnd, commonStart, highlight } from "../formatters/highlight";
import { lookAlikes } from "../formatters/strings";
import { boundary, widthOf } from "../measure";
import type { Printer } from "../print/printer";
import { nearestRange, type Range } from "./text-search";

type Search = "includes" | "startsWith" | "endsWith";

/** A text this short shows by itself what it holds. */
export const AT_A_GLANCE = 40;
/** Characters of the text on each side of a place. */
const AROUND = 16;

export function describeText(
  text: string,
  sought: string,
  search: Search,
  isFound: boolean,
  printer: Printer,
): Line[] | undefined {
  const isShort = text.length <= AT_A_GLANCE;
  const start = search === "endsWith" ? text.lastIndexOf(sought) : text.indexOf(sought);
  if (start >= 0) {
    if (isFound && (isShort || sought === "")) return undefined;
    const edge = search === "endsWith" ? "end" : "start";
    const range = { start, end: start + sought.length };
    return [
      placeLine(
        `It is at ${placeIn(text, start)}${isFound ? "" : `, not at the ${edge}`}: `,
        text,
        range,
      ),
    ];
  }
  if (isFound) return undefined;
  if (search === "includes") {
    const near = nearestRange(text, sought);
    return near && !isPlainToSee(text, sought, near)
      ? describeNear(text, sought, near, printer)
      : undefined;
  }

  const length = Math.min(sought.length, text.length);
  const range =
    search === "startsWith"
      ? { start: 0, end: length }
      : { start: text.length - length, end: text.length };
  const heading = `This is how the text ${search === "startsWith" ? "starts" : "ends"}`;
  return isPlainToSee(text, sought, range)
    ? undefined
    : describeNear(text, sought, range, printer, heading);
}

/** A short text shows a miss by itself, unless the eye could pass over the difference. */
function isPlainToSee(text: string, sought: string, { start, end }: Range): boolean {
  const found = text.slice(start, end);
  return (
    text.length <= AT_A_GLANCE &&
    !slightDifference(found, sought) &&
    lookAlikes(found, sought).length === 0
  );
}

export function describeNear(
  text: string,
  sought: string,
  range: Range | undefined,
  printer: Printer,
  heading = range && `The nearest text is at ${placeIn(text, range.start)}`,
): Line[] | undefined {
  if (!range) return undefined;
  const found = text.slice(range.start, range.end);
  const why = slightDifference(found, sought);
  const hidden = why ? [] : lookAlikes(found, sought, ["the text", "the search"]);

  // Of two long texts, only the stretch around the first difference is shown.
  const room = Math.max(12, Math.min(printer.settings.width, 100) - 2 * AROUND - 20);
  const same = commonStart(found, sought);
  const skipped =
    sought.length > room && same > room / 2 ? boundary(sought, same - Math.floor(room / 2)) : 0;
  const cut = (each: string): string => each.slice(skipped, boundary(each, skipped + room));
  const shown = { start: range.start + skipped, end: range.start + skipped + cut(found).length };
  const sides = highlight(cut(found), cut(sought), escapeString);
  const [before, after] = surroundings(text, shown);
  const opening = skipped > 0 ? '..."' : '"';
  const indent = " ".repeat(Math.max(0, widthOf(before[1]) - opening.length));
  return [
    line(`${heading}${why ? `. It differs only in ${why}` : ""}:`),
    aligned(" found: ", before, ...sides.first, after),
    aligned("wanted: ", indent, ["second", opening], ...sides.second, [
      "second",
      skipped + room < sought.length ? '"...' : '"',
    ]),
    ...hidden,
  ];
}

function slightDifference(found: string, sought: string): string | undefined {
  if (commonStart(found, sought) + commonEnd(found, sought, 0) > 10_000) return undefined;
  const bare = (text: string): string => text.replace(/\s+/g, "");
  if (found.toLowerCase() === sought.toLowerCase()) return "case";
  if (bare(found) === bare(sought)) return "white space";
  return bare(found).toLowerCase() === bare(sought).toLowerCase()
    ? "case and white space"
    : undefined;
}

/** The place is marked. In a text of several lines, the rest of its line is what surrounds it. */
export function placeLine(opening: string, text: string, { start, end }: Range): Line {
  const shown = { start, end: Math.min(end, boundary(text, start + 60)) };
  const [before, after] = surroundings(text, shown, AROUND * 2);
  return line(
    opening,
    before,
    ["first changed", escapeString(text.slice(start, shown.end))],
    after,
  );
}

function surroundings(text: string, { start, end }: Range, most = AROUND): [Span, Span] {
  const [from, to] = [boundary(text, Math.max(0, start - most)), boundary(text, end + most)];
  const before = text.slice(from, start).replace(/^[^]*\S[^]*\n/, "");
  const after = text.slice(end, to).replace(/\r?\n\s*\S[^]*/, "");
  return [
    ["note", `${before.length < start ? "..." : ""}"${escapeString(before)}`],
    ["note", `${escapeString(after)}"${end + after.length < text.length ? "..." : ""}`],
  ];
}

export function placeIn(text: string, index: number): string {
  if (!text.trimEnd().includes("\n")) return `position ${index}`;
  let number = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < index; at = text.indexOf("\n", at + 1))
    number++;
  return `line ${number}`;
}
