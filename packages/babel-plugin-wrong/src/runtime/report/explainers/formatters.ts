/** The user's formatters. What one of them says stands above the two sides. */
import type { Comparison, Formatter } from "../../shared/formatter";
import { isStyle, line, type Line, type Span } from "../../shared/lines";
import type { Printer } from "../print";
import type { Explainer } from "./explainer";
import { values } from "./values";

const MOST_LINES = 60;

export const formatters: Explainer = (decision, printer, next) => {
  const { comparison } = decision;
  if (!comparison || comparison.operands.some((each) => printer.environment.isIn(each))) return;
  for (const formatter of printer.world.formatters) {
    const lines = printer.ask(formatter, () => linesOf(formatter, comparison, printer));
    if (lines?.length) return [...lines, ...values(decision, printer, next)!];
  }
};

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
