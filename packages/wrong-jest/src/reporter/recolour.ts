/** Takes a test file's result as Jest worded it, and puts our failures in colour. */
import type { TestResult } from "@jest/reporters";
import { escapeControls } from "babel-plugin-wrong/internal/runtime/report/escape";
import { textOf, type Report } from "babel-plugin-wrong/internal/runtime/report/lines";
import { painter } from "babel-plugin-wrong/internal/runtime/report/paint";
import { Instance, type Chalk } from "chalk";
import { isColourRefused, withoutColour } from "./colour";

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
  let rest = result.failureMessage ?? "";
  let done = "";
  const replace = (candidates: string[], replacement: () => string): void => {
    const found = candidates.find((candidate) => rest.includes(candidate));
    if (found === undefined) return;
    const at = rest.indexOf(found);
    done += rest.slice(0, at) + replacement();
    rest = rest.slice(at + found.length);
  };

  const testResults = result.testResults.map((test) => {
    const titles = [...test.ancestorTitles, test.title];
    const safe = titles.map(escapeControls);
    for (const details of test.failureDetails ?? []) {
      titles.forEach((title, at) => title !== safe[at] && replace([title], () => safe[at]!));
      const report = reportIn(details);
      if (report?.length) replace(asJestHasIt(report), () => show(report, display));
    }
    return { ...test, ancestorTitles: safe.slice(0, -1), title: safe.at(-1)! };
  });
  // A worker colours its part of the text whenever there is a terminal.
  const message = isColourRefused() ? withoutColour(done + rest) : done + rest;
  return { ...result, testResults, failureMessage: result.failureMessage && message };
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
