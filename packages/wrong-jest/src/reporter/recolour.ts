/** Takes a test file's result as Jest worded it, and puts our failures in colour. */
import type { AggregatedResult, TestResult } from "@jest/reporters";
import { escapeControls, paint, textOf, type Report } from "babel-plugin-wrong/internal/report";
import type { Chalk } from "chalk";
import { sectionsOf } from "../jest-internals/failure-sections";
import { isColourRefused, safeForTerminal, terminalChalk } from "../shared/colour";

export { escapeControls };

const NAME = "AssertionFailedError: ";
/** Jest indents an error's message by this much. */
const MARGIN = "    ";
const FIRST_MARGIN = RegExp(`^${MARGIN}`);

/** A line this long is there because `limit` is off. It is left for the terminal to wrap. */
const LONGEST_FITTED = 5000;

export interface Display {
  chalk: Chalk;
  /** Absent in a pipe, where a message stays as it is. */
  columns: number | undefined;
}

export function stderrDisplay(): Display {
  const { isTTY, columns } = process.stderr;
  return { chalk: terminalChalk(), columns: isTTY ? columns || 80 : undefined };
}

/**
 * The report that one of Jest's `failureDetails` carries: that of a failed assertion of ours, or the
 * "where" block that was added to a matcher's message.
 */
export function reportIn(details: unknown): Report | undefined {
  const { report, whereReport } = (details ?? {}) as Record<string, unknown>;
  return [report, whereReport].find(isReport);
}

/** What a run says once, in its summary, if a claim has failed in it. */
export function limitNote({ testResults }: AggregatedResult): string[] {
  const hasReport = (test: { failureDetails: unknown[] }): boolean =>
    test.failureDetails.some(reportIn);
  const isDue =
    !process.env.WRONG_LIMIT && testResults.some((file) => file.testResults.some(hasReport));
  return isDue ? ["To see every part of a failure, run again with WRONG_LIMIT=false."] : [];
}

const isReport = (value: unknown): value is Report =>
  Array.isArray(value) && value.every((each) => Array.isArray(each?.spans));

/** Returns a copy: the original goes on to other reporters, and to `--json`. */
export function recolour(result: TestResult, display = stderrDisplay()): TestResult {
  const testResults = result.testResults.map((test) => ({
    ...test,
    ancestorTitles: test.ancestorTitles.map(escapeControls),
    title: escapeControls(test.title),
    fullName: escapeControls(test.fullName),
  }));
  const uncheckedKeys = result.snapshot.uncheckedKeys.map(escapeControls);
  const named = { ...result, testResults, snapshot: { ...result.snapshot, uncheckedKeys } };
  if (!result.failureMessage) return named;

  const { sections, rest } = sectionsOf(result);
  const texts = sections.flatMap(({ test, details, heading, body }) => {
    const title = [...test.ancestorTitles, test.title].join(" › ");
    const safe = escapeControls(title);
    const shown = safe === title ? heading : display.chalk.bold.red(`  ● ${safe}`);
    return [shown, showFailure(body, details, display)];
  });
  // A worker colours its part of the text whenever there is a terminal.
  const failureMessage = safeForTerminal(
    [...texts, ...(rest ? [rest] : [])].join("\n"),
    !isColourRefused(),
  );
  return { ...named, failureMessage };
}

/**
 * Jest's text for one error, with our report in colour. Text on either side of the report stays:
 * a matcher's own message comes before it, and Testing Library adds the DOM after it.
 */
export function showFailure(body: string, details: unknown, display: Display): string {
  const report = reportIn(details);
  const found = report && locate(report, body);
  if (!found) return body;
  const { before, after } = found;
  const style = display.chalk.level > 0 ? paint : textOf;
  const show = (lines: Report): string => indented(lines.map(style).join("\n"));
  const { columns } = display;
  if (columns === undefined || report.some((line) => textOf(line).length > LONGEST_FITTED)) {
    return before + show(report).replace(FIRST_MARGIN, "") + after;
  }
  // A fitted report has its lines to itself. On a terminal, the error's name adds nothing to it.
  const { fit } = require("./fit") as typeof import("./fit");
  const start = before.lastIndexOf("\n") + 1;
  const lead = before.slice(start).replace(NAME, "").trimEnd();
  const fitted = show(fit(report, Math.max(16, columns - MARGIN.length)));
  return before.slice(0, start) + (lead && `${lead}\n`) + fitted + after;
}

/** Splits Jest's text around the report, which is plain there unless the `color` setting is on. */
function locate(report: Report, body: string): { before: string; after: string } | undefined {
  for (const style of [textOf, paint]) {
    const text = indented(report.map(style).join("\n")).replace(FIRST_MARGIN, "").trimEnd();
    // A short report, such as that of `flunk("Error")`, may also be found inside the error's name.
    const named = body.indexOf(NAME + text);
    const at = named < 0 ? body.indexOf(text) : named + NAME.length;
    if (text && at >= 0) return { before: body.slice(0, at), after: body.slice(at + text.length) };
  }
}

const indented = (text: string): string => text.replace(/^(?!$)/gm, MARGIN);
