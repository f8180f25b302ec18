/** The last stage: makes a report safe to show, and keeps it within its limit. */
import type { Context } from "./context";
import { escapeControls } from "../shared/escape";
import { line, plural, textOf, type Line, type Report, type Span } from "../shared/lines";
import { shorten } from "./measure";

/** With the notes that may follow, a message stays under 8,000 characters. */
export const LONGEST_REPORT = 7400;
const LONGEST_SPAN = 2000;

export const CUT_NOTE = "(Cut to fit. WRONG_LIMIT=false shows more.)";

/** Jest ends a message at a line that looks like a stack frame, such as `at is 12:30:00`. */
const LIKE_A_FRAME = /^\s*at(?:\s.*(?::\d|::|\(native)|\s*$)/;

export function finish(
  lines: Iterable<Line>,
  { settings }: Context,
  room = LONGEST_REPORT,
): Report {
  const report: Report = [];
  let left = settings.limit ? room : Infinity;
  let dropped = 0;
  for (const each of lines) {
    const safe =
      dropped === 0
        ? makeSafe(each, settings.limit ? Math.min(LONGEST_SPAN, room / 4) : Infinity)
        : each;
    left -= textOf(safe).length + 1;
    if (left >= 0 || report.length === 0) report.push(safe);
    else dropped++;
  }
  if (dropped > 0) report.push(line(["note", `... ${plural(dropped, "more line")}. ${CUT_NOTE}`]));
  return report;
}

function makeSafe(unsafe: Line, longestSpan: number): Line {
  const spans = unsafe.spans.flatMap(([style, text]): Span[] =>
    text === "" ? [] : [[style, shorten(escapeControls(shorten(text, longestSpan)), longestSpan)]],
  );
  if (LIKE_A_FRAME.test(textOf({ spans }))) {
    const [style, text] = spans[0]!;
    const margin = /^\s*/.exec(text)![0];
    spans.splice(0, 1, ["note", `${margin.slice(2)}· `], [style, text.slice(margin.length)]);
  }
  return { ...unsafe, spans };
}

export function toText(report: Report, { settings, environment }: Context): string {
  if (!settings.color || environment?.NO_COLOR) return report.map(textOf).join("\n");
  const { Instance } = require("chalk") as typeof import("chalk");
  const { painter } = require("./paint") as typeof import("./paint");
  return report.map(painter(new Instance({ level: 1 }))).join("\n");
}
