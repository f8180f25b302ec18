/** Asks the formatters about the deciding comparison: the user's first, then Wrong's own. */
import type { Comparison, Formatter } from "../../shared/formatter";
import { isStyle, line, type Line, type Span } from "../../shared/lines";
import type { Printer } from "../print/printer";
import { alike } from "./alike";
import { arrays } from "./arrays";
import { closest } from "./closest";
import { distance } from "./distance";
import { forcedLayout } from "./layouts";
import { paths } from "./paths";
import { strings } from "./strings";

const MOST_LINES = 60;

export function describe(comparisons: Comparison[], printer: Printer): Line[] {
  const own = [distance, alike, forcedLayout, strings, arrays, paths, closest].map((make) =>
    make(printer),
  );
  for (const comparison of comparisons.toReversed().slice(0, 10)) {
    // Two environments differ in a few variables. One alone differs in all of them.
    const secrets = comparison.operands.filter((operand) => printer.environment.isIn(operand));
    if (secrets.length === 1 || typeof secrets[0] === "string") continue;

    for (const formatter of [...printer.formatters, ...own]) {
      const lines = printer.ask(formatter, () => linesOf(formatter, comparison, printer));
      if (lines?.length) return lines;
    }
  }
  return [];
}

function linesOf(formatter: Formatter, comparison: Comparison, printer: Printer): Line[] {
  const answer = formatter.describe?.({ ...comparison }, printer.tools) || [];
  const lines: Line[] = [];
  for (const each of typeof answer === "string" ? answer.split(/\r?\n/) : answer) {
    if (lines.length === printer.room(MOST_LINES)) {
      printer.hasCut = true;
      return [...lines, line(["note", "..."])];
    }
    lines.push(typeof each === "string" ? line(each) : checked(each));
  }
  return lines;
}

/** A line of the user's goes on to reporters, so only plain data may be taken from it. */
function checked({ spans, aligned }: Line): Line {
  const copy = spans.map(([style, text]): Span => [isStyle(style) ? style : "plain", String(text)]);
  return aligned ? { spans: copy, aligned: true } : { spans: copy };
}
