/** What the reporter asks of a format. */
import type {
  AggregatedResult,
  ReporterOnStartOptions,
  Test,
  TestCaseResult,
  TestContext,
  TestResult,
} from "@jest/reporters";
import type { Chalk } from "chalk";
import type { TestFile, TestRun } from "./model";

/** The events of a Jest reporter that a format receives. */
export interface View {
  onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): Promise<void> | void;
  onTestStart?(test: Test): void;
  onTestCaseResult?(test: Test, result: TestCaseResult): void;
  onTestResult(test: Test, result: TestResult, results: AggregatedResult): void;
  /** The coverage table may come between this and the summary. */
  onLastResult(): void;
  /** `problem` is what fails the run as a whole. */
  summarise(contexts: Set<TestContext>, results: AggregatedResult, problem?: string): void;
}

/** A format that is written from the model in ./model.ts, as every one but `default` is. */
export interface Format {
  /** A document has no colour, and has stdout to itself. */
  isDocument: boolean;
  /** `run` is kept up to date. */
  start(screen: Screen, run: TestRun): Writer;
}

export interface Writer {
  /** A test file has finished. */
  file(file: TestFile): void;
  /** A second has passed on a terminal. */
  tick?(): void;
  end(): void;
}

export interface Screen {
  readonly chalk: Chalk;
  /** Absent in a pipe. */
  readonly columns: number | undefined;
  /** Writes whole lines. */
  lines(lines: string[]): void;
  /** Adds marks, each a column wide, to the row in progress. A full row ends. */
  append(marks: string[], width: number): void;
  /** Shows a line that stays below all else until it is replaced. Only for a terminal. */
  status(text: string): void;
}
