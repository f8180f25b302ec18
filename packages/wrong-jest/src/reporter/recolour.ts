/** Takes a test file's result as Jest worded it, and puts our failures in colour. */
import type { TestResult } from "@jest/reporters";
import { escapeControls, painter, textOf, type Report } from "babel-plugin-wrong/internal/report";
import { Instance, type Chalk } from "chalk";
import { sectionsOf } from "../jest-internals/failure-sections";
import { isColourRefused, tame } from "../shared/colour";

const NAME = "AssertionFailedError: ";
const MARGIN = "    ";

/** A line this long is there because `limit` is off. It is left for the terminal to wrap. */
const LONGEST_FITTED = 5000;

export interface Display {
  chalk: Chalk;
  /** Absent in a pipe, where a message stays as it is. */
  columns: number | undefined;
}

/** The report that one of Jest's `failureDetails` carries, if that error is ours. */
export function reportIn(details: unknown): Report | undefined {
  const report = (details as { report?: unknown } | undefined)?.report;
  const isOurs = Array.isArray(report) && report.every((each) => Array.isArray(each?.spans));
  return isOurs ? (report as Report) : undefined;
}

/** Returns a copy: the original goes on to other reporters, and to `--json`. */
export function recolour(result: TestResult, display: Display): TestResult {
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
  const failureMessage = tame([...texts, ...(rest ? [rest] : [])].join("\n"), !isColourRefused());
  return { ...named, failureMessage };
}

/** Jest's text for one error, with the message in colour if the error is ours. */
export function showFailure(body: string, details: unknown, display: Display): string {
  const report = reportIn(details);
  const message = report?.length && asJestHasIt(report).find((each) => body.includes(each));
  return message ? body.replace(message, () => show(report, display)) : body;
}

/** The message is plain, unless the `color` setting is on. */
function asJestHasIt(report: Report): string[] {
  const styles = [textOf, painter(new Instance({ level: 1 }))];
  return styles.map((style) => indented(NAME + report.map(style).join("\n")).trimEnd());
}

function show(report: Report, { chalk, columns }: Display): string {
  const paint = (lines: Report): string => lines.map(painter(chalk)).join("\n");
  if (columns === undefined || report.some((line) => textOf(line).length > LONGEST_FITTED)) {
    return indented(NAME + paint(report));
  }
  const { fit } = require("./fit") as typeof import("./fit");
  return indented(paint(fit(report, Math.max(16, columns - MARGIN.length))));
}

const indented = (text: string): string => text.replace(/^(?!$)/gm, MARGIN);
