/** Reads Jest's events into the types of ./model.ts, and passes those to a format. */
import type {
  AggregatedResult,
  Config,
  ReporterOnStartOptions,
  Test,
  TestResult,
} from "@jest/reporters";
import { jestReporters } from "../jest-internals/jest-modules";
import { addFile, newTestRun, problemCase, type TestRun } from "./model";
import { notesOn, readFile } from "./read-results";
import { Terminal } from "./terminal";
import type { Format, View, Writer } from "./view";

/** In `jest | head`, the tests still decide the exit code. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

export class FormatView implements View {
  private readonly terminal: Terminal;
  private run!: TestRun;
  private writer!: Writer;
  private ticker: NodeJS.Timeout | undefined;
  /** While `--bail` ends the process, more results may come, and the run may end again. */
  private stage: "running" | "stopped" | "summarised" = "running";

  constructor(
    private readonly format: Format,
    private readonly config: Config.GlobalConfig,
  ) {
    // With `--json`, stdout is taken.
    const stream = config.useStderr || config.json ? process.stderr : process.stdout;
    stream.off("error", ignoreClosedPipe).on("error", ignoreClosedPipe);
    this.terminal = new Terminal(stream, format.isDocument);
  }

  onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): void {
    // This wipes "Determining test suites to run...".
    new jestReporters.BaseReporter().onRunStart(results, options);
    const isNarrowed = Boolean(this.config.testNamePattern || process.env.WRONG_TEST);
    this.run = newTestRun(results.numTotalTestSuites, options.estimatedTime, isNarrowed);
    this.terminal.guard(process.stdout, process.stderr);
    const writer = (this.writer = this.format.start(this.terminal, this.run));
    if (writer.tick && this.terminal.columns) this.ticker = setInterval(writer.tick, 1000).unref();
  }

  onTestResult(test: Test, result: TestResult): void {
    if (this.stage !== "running") return;
    const file = readFile(test, result, this.config, this.terminal);
    addFile(this.run, file);
    this.writer.file(file);
  }

  onLastResult(): void {
    if (this.stage !== "running") return;
    this.stage = "stopped";
    clearInterval(this.ticker);
    this.terminal.status("");
    // Jest's own reporter, if it is listed too, has just put back the streams as it found them.
    this.terminal.guard(process.stdout, process.stderr);
  }

  summarise(_: unknown, results: AggregatedResult, problem?: string): void {
    if (this.stage === "summarised") return;
    this.stage = "summarised";
    if (problem) {
      const file = { name: "WRONG_TEST", cases: [problemCase("WRONG_TEST", problem)], logs: [] };
      addFile(this.run, file, 0);
      this.writer.file(file);
    }
    this.run.notes = notesOn(results, this.config, this.terminal);
    this.terminal.status("");
    this.writer.end();
    // A document keeps stdout to itself until the process ends, since `globalTeardown` may print.
    const { watch, watchAll } = this.config;
    if (!this.format.isDocument || watch || watchAll) this.terminal.release();
  }
}
