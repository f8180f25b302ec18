/** Jest's own output, from Jest's own reporters, with our failures in colour. */
import type {
  AggregatedResult,
  Config,
  DefaultReporter,
  ReporterOnStartOptions,
  SummaryReporter,
  SummaryReporterOptions,
  Test,
  TestCaseResult,
  TestContext,
  TestResult,
} from "@jest/reporters";
import { fileReporterFor } from "../../jest-internals/file-reporter";
import { jestReporters } from "../../jest-internals/jest-modules";
import type { View } from "../view";

/** It brings in the code that writes reports, which a passing run is quicker without. */
const recolouring = (): typeof import("../recolour") =>
  require("../recolour") as typeof import("../recolour");

export class DefaultFormat implements View {
  private files: DefaultReporter | undefined;
  private summary: SummaryReporter | undefined;
  private readonly recoloured = new WeakMap<TestResult, TestResult>();

  /** `isNamed` is true when the user asked for this format by name. */
  constructor(
    private readonly config: Config.GlobalConfig,
    private readonly options: SummaryReporterOptions,
    private readonly isNamed: boolean,
  ) {}

  async onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): Promise<void> {
    const listed = this.config.reporters?.map(([name]) => name) ?? [];
    // Where one of Jest's own is listed beside ours, its part is not printed twice.
    if (listed.includes("default") || listed.includes("agent")) return;
    // Jest chooses for itself only when no reporter is listed. The presets list just ours.
    this.files = await fileReporterFor(this.config, this.isNamed || listed.length > 1);
    if (!listed.includes("summary")) {
      this.summary = new jestReporters.SummaryReporter(this.config, this.options);
    }
    this.files.onRunStart(results, options);
    this.summary?.onRunStart(results, options);
  }

  onTestStart(test: Test): void {
    this.files?.onTestStart(test);
  }

  onTestCaseResult(test: Test, result: TestCaseResult): void {
    this.files?.onTestCaseResult(test, result);
  }

  onTestResult(test: Test, result: TestResult, results: AggregatedResult): void {
    if (!this.files) return;
    const shown = isPlain(result) ? result : recolouring().recolour(result);
    if (shown.failureMessage) this.recoloured.set(result, shown);
    this.files.onTestResult(test, shown, results);
  }

  onLastResult(): void {
    this.files?.onRunComplete();
  }

  summarise(contexts: Set<TestContext>, results: AggregatedResult, problem?: string): void {
    const testResults = results.testResults.map((result) => this.recoloured.get(result) ?? result);
    const uncheckedKeysByFile = results.snapshot.uncheckedKeysByFile.map((file) => ({
      ...file,
      keys: file.keys.map(recolouring().escapeControls),
    }));
    const snapshot = { ...results.snapshot, uncheckedKeysByFile };
    this.summary?.onRunComplete(contexts, { ...results, testResults, snapshot });
    if (this.summary && results.numFailedTests > 0) {
      const { chalk } = recolouring().stderrDisplay();
      for (const note of recolouring().limitNote(results))
        process.stderr.write(`${chalk.dim(note)}\n`);
    }
    if (problem) process.stderr.write(`\n${recolouring().stderrDisplay().chalk.red(problem)}\n`);
  }
}

const NOT_ASCII = /[^ -~]/;

/** True for a result with no failure to colour, and no name that may need escaping. */
const isPlain = ({ failureMessage, testResults, snapshot }: TestResult): boolean =>
  !failureMessage &&
  snapshot.uncheckedKeys.length === 0 &&
  !testResults.some(({ fullName }) => NOT_ASCII.test(fullName));
