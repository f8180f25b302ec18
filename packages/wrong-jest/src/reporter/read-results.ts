/** Reads Jest's results into the model. */
import type { AggregatedResult, Config, Test, TestResult } from "@jest/reporters";
import { COLOUR_CODE, escapeControls, withoutColour } from "babel-plugin-wrong/internal/report";
import { relative } from "node:path";
import { sectionsOf, type JestCase } from "../jest-internals/failure-sections";
import { jestReporters } from "../jest-internals/jest-modules";
import { safeForTerminal } from "../shared/colour";
import { problemCase, type Case, type TestFile, type Outcome } from "./model";
import { limitNote, reportIn, showFailure, type Display } from "./recolour";
import { rerunCommand } from "./rerun";

/** How the message of a failed `expect` or `node:assert` begins. */
const ASSERTION = /^(?:\w*Error: )?(?:expect|assert)[.(]|^\w*Assertion(?:Failed)?Error\b/;

/** Jest indents an error by four columns, at times after a colour code. */
const MARGIN = RegExp(`^((?:${COLOUR_CODE.source})*) {1,4}`, "gm");

export function readFile(
  { context }: Test,
  result: TestResult,
  config: Config.GlobalConfig,
  display: Display,
): TestFile {
  const project = context.config.displayName?.name;
  const path = relative("", result.testFilePath);
  const name = escapeControls(project ? `${project}: ${path}` : path);
  const linesOf = (text: string): string[] =>
    safeForTerminal(text, display.chalk.level > 0)
      .replace(/^\n+|\s+$/g, "")
      .split("\n");
  const unindented = (text: string): string[] => linesOf(text.replace(MARGIN, "$1"));
  const rerun = (test?: JestCase): string => rerunCommand({ result, test, project }, config);

  const { sections, rest } = sectionsOf(result);
  const bodies = new Map<JestCase, string[]>();
  for (const { test, body, details } of sections) {
    bodies.set(test, [...(bodies.get(test) ?? []), showFailure(body, details, display).trimEnd()]);
  }
  const cases = result.testResults.map((test): Case => {
    const titles = [...test.ancestorTitles, test.title].map(escapeControls);
    const requirements = (test.numPassingAsserts ?? 0) + failedAssertions(test);
    const known = { file: name, titles, outcome: outcomeOf(test), requirements };
    if (test.status !== "failed") return { ...known, details: [] };
    const details = bodies.has(test)
      ? unindented(bodies.get(test)!.join("\n\n"))
      : linesOf(test.failureMessages.join("\n\n"));
    return { ...known, details, rerun: rerun(test) };
  });
  if (result.testExecError) {
    const text = rest.replace(/^.*Test suite failed to run.*\n/gm, "");
    const details = unindented(text.trim() ? text : result.testExecError.message);
    cases.push({ ...problemCase(name, ""), details, rerun: rerun() });
  }

  const entry = (heading: string, text: string): string[] => [
    escapeControls(heading),
    ...linesOf(text).map((line) => `  ${line}`),
  ];
  const logs = [
    ...(result.console ?? []).flatMap(({ type, origin, message }) =>
      entry(`console.${type}${placeIn(origin)}`, message),
    ),
    ...result.testResults.flatMap(({ fullName, retryReasons = [] }) =>
      retryReasons.flatMap((reason) => entry(`Retried ${fullName}`, reason.split("\n    at ")[0]!)),
    ),
  ];
  if (result.memoryUsage) logs.push(`${Math.floor(result.memoryUsage / 2 ** 20)} MB heap size`);
  return { name, cases, logs };
}

/** What Jest's own summary says beside its counts. */
export function notesOn(
  results: AggregatedResult,
  config: Config.GlobalConfig,
  { chalk }: Display,
): string[] {
  const { snapshot, testResults, numTotalTestSuites } = results;
  const notes = limitNote(results);
  const { added, filesRemoved, unchecked, unmatched, updated } = snapshot;
  if (added || filesRemoved || unchecked || unmatched || updated) {
    const remedy = config.watch || config.watchAll ? "press `u`" : "re-run jest with `-u`";
    notes.push(...jestReporters.utils.getSnapshotSummary(snapshot, config, remedy));
  }
  if (testResults.length < numTotalTestSuites) {
    notes.push(`Stopped after ${testResults.length} of ${numTotalTestSuites} files.`);
  }
  if (config.showSeed) notes.push(`Seed: ${config.seed}`);
  return notes.flatMap((note) => safeForTerminal(note, chalk.level > 0).split("\n"));
}

function outcomeOf(test: JestCase): Outcome {
  if (test.status === "failed") return isAssertion(test, 0) ? "failure" : "error";
  return test.status === "passed" || test.status === "todo" ? test.status : "skipped";
}

function isAssertion({ failureDetails = [], failureMessages }: JestCase, at: number): boolean {
  const details = failureDetails[at] as { matcherResult?: unknown } | undefined;
  const start = withoutColour(failureMessages[at]?.slice(0, 200) ?? "");
  return Boolean(reportIn(details) ?? details?.matcherResult) || ASSERTION.test(start);
}

/** Jest counts only the assertions that passed. One error of `softly` stands for several. */
function failedAssertions(test: JestCase): number {
  return test.failureMessages.reduce((sum, _, at) => {
    const { failureCount } = (test.failureDetails?.[at] ?? {}) as { failureCount?: number };
    return sum + (failureCount ?? Number(isAssertion(test, at)));
  }, 0);
}

/** ` (FILE:LINE)`, from the first frame of a stack. */
function placeIn(origin: string): string {
  const [, file, line] = /at (?:.*? \()?(.+):(\d+):\d+\)?$/m.exec(origin) ?? [];
  return file ? ` (${relative("", file)}:${line})` : "";
}
