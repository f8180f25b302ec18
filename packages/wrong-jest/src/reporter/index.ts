/** `wrong-jest/reporter`: chooses a format, and passes Jest's events on to it. */
import type {
  AggregatedResult,
  Config,
  Reporter,
  ReporterOnStartOptions,
  SummaryReporterOptions,
  Test,
  TestCaseResult,
  TestContext,
  TestResult,
} from "@jest/reporters";
import { stacklessError } from "../shared/stackless-error";
import type { Format, View } from "./view";

type Picking = typeof import("../picking/missed-terms");

const FORMATS = ["default", "dot", "progress", "specdox", "markdown", "tap", "knock"];

interface Options extends SummaryReporterOptions {
  format?: string;
}

class WrongReporter implements Reporter {
  private readonly view: View;
  private readonly picking: Picking | undefined;
  private problem: string | undefined;
  private summarise: (() => void) | undefined;

  constructor(
    private readonly config: Config.GlobalConfig,
    { format, ...options }: Options = {},
  ) {
    this.view = viewFor(process.env.WRONG_REPORTER || format, config, options);
    if (process.env.WRONG_TEST) this.picking = require("../picking/missed-terms") as Picking;
    this.picking?.watchRun();
  }

  onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): Promise<void> | void {
    return this.view.onRunStart(results, options);
  }

  onTestStart(test: Test): void {
    this.view.onTestStart?.(test);
  }

  onTestCaseResult(test: Test, result: TestCaseResult): void {
    this.view.onTestCaseResult?.(test, result);
  }

  onTestResult(test: Test, result: TestResult, results: AggregatedResult): void {
    this.view.onTestResult(test, result, results);
  }

  onRunComplete(contexts: Set<TestContext>, results: AggregatedResult): void {
    const files = results.testResults;
    const unloaded = files.filter((file) => file.testResults.length === 0);
    const problem = this.picking?.problemOfRun(unloaded.map((file) => file.testFilePath));
    // A run that was cut short may not have reached the tests that were asked for.
    const isWhole = files.length === results.numTotalTestSuites;
    // Watch mode has runs of no files, when none has changed.
    if (isWhole && (files.length > 0 || !this.config.watch)) this.problem = problem;
    this.view.onLastResult();

    const { write } = process.stderr;
    const summarise = (): void => {
      this.summarise = undefined;
      process.off("exit", summariseAtExit);
      this.view.summarise(contexts, results, this.problem);
    };
    const summariseAtExit = (): void => {
      // Before it exits, Jest replaces `write` with a function that does nothing.
      process.stderr.write = write;
      summarise();
    };
    if (!this.config.collectCoverage) return summarise();
    // The summary belongs after the coverage table, whose reporter has its turn after ours.
    // Jest then asks for errors, unless `--bail` ends the process first.
    this.summarise = summarise;
    process.once("exit", summariseAtExit);
  }

  getLastError(): Error | void {
    this.summarise?.();
    if (this.problem) return new Error(this.problem);
  }
}

function viewFor(
  given: string | undefined,
  config: Config.GlobalConfig,
  options: SummaryReporterOptions,
): View {
  const name = given ?? "default";
  if (!FORMATS.includes(name)) {
    const source = process.env.WRONG_REPORTER ? "WRONG_REPORTER" : "The format option";
    throw stacklessError(
      `${source} is ${JSON.stringify(String(name))}, but there is no such format. ` +
        `The formats are ${FORMATS.join(", ")}.`,
    );
  }
  if (name === "default") {
    const { DefaultFormat } = require("./formats/default") as typeof import("./formats/default");
    return new DefaultFormat(config, options, given !== undefined);
  }
  const { FormatView } = require("./format-view") as typeof import("./format-view");
  return new FormatView((require(`./formats/${name}`) as Record<string, Format>)[name]!, config);
}

export = WrongReporter;
