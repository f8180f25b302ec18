/** Text that several formats share: headings, failures, logs and totals. */
import { plural } from "babel-plugin-wrong/internal/report";
import type { Chalk } from "chalk";
import { fullName, secondsOf, type Case, type TestFile, type Outcome, type TestRun } from "./model";

const COLOURS = {
  passed: "green",
  failure: "red",
  error: "red",
  skipped: "yellow",
  todo: "magenta",
} as const;

export const colourOf = (outcome: Outcome, chalk: Chalk): Chalk => chalk[COLOURS[outcome]];

export const indented = (lines: string[], margin: string): string[] =>
  lines.map((line) => (line ? margin + line : margin.trimEnd()));

/** `Failure: FILE › TEST`. */
export const headingOf = (each: Case): string =>
  `${each.outcome === "failure" ? "Failure" : "Error"}: ${fullName(each)}`;

/** A failed test in full. The command has a line to itself, so that it can be copied whole. */
export function failureLines(each: Case, number: number, chalk: Chalk): string[] {
  return [
    "",
    chalk.bold.red(`${number}) ${headingOf(each)}`),
    "",
    ...indented(each.details, "    "),
    // A colour that a message has left on ends here.
    ...(each.rerun ? [chalk.level > 0 ? "\x1b[0m" : "", each.rerun] : []),
  ];
}

export const logLines = ({ name, logs }: TestFile, chalk: Chalk): string[] =>
  logs.length > 0 ? ["", chalk.bold(`Logged by ${name}`), ...indented(logs, "    ")] : [];

/** The time and the tests that did not run, and then the counts. */
export function totals(run: TestRun): [string, string] {
  const { specifications, requirements, failure, error, skipped, todo } = run.counts;
  const unrun = [skipped > 0 ? `, ${skipped} skipped` : "", todo > 0 ? `, ${todo} todo` : ""];
  return [
    `${plural(run.finishedFiles, "file")} in ${secondsOf(run).toFixed(1)} s${unrun.join("")}`,
    `${plural(specifications, "specification")} (${plural(requirements, "requirement")}), ` +
      `${plural(failure, "failure")}, ${plural(error, "error")}`,
  ];
}

export function summaryLines(run: TestRun, chalk: Chalk): string[] {
  const [time, counts] = totals(run);
  const colour = colourOf(run.failed.length > 0 ? "failure" : "passed", chalk);
  return ["", ...run.notes, time, colour.bold(counts)];
}

/** Every failure, and the summary. */
export const closingLines = (run: TestRun, chalk: Chalk): string[] => [
  ...run.failed.flatMap((each, at) => failureLines(each, at + 1, chalk)),
  ...summaryLines(run, chalk),
];
