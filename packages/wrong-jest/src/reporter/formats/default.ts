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
import { escapeControls } from "babel-plugin-wrong/internal/report";
import { jestReporters, jestVersion } from "../../jest-internals/jest-modules";
import { terminalChalk } from "../../shared/colour";
import { isAtLeast } from "../../shared/versions";
import { recolour } from "../recolour";
import type { View } from "../view";

export class DefaultFormat implements View {
  private readonly files: DefaultReporter | undefined;
  private readonly summary: SummaryReporter | undefined;
  private readonly recoloured = new WeakMap<TestResult, TestResult>();

  constructor(config: Config.GlobalConfig, options: SummaryReporterOptions) {
    // Where one of Jest's own is listed beside ours, its part is not printed twice.
    const listed = new Set(config.reporters?.map(([name]) => name));
    if (listed.has("default")) return;
    const Files = mayBeVerbose(config)
      ? jestReporters.VerboseReporter
      : jestReporters.DefaultReporter;
    this.files = new Files(config);
    if (!listed.has("summary")) this.summary = new jestReporters.SummaryReporter(config, options);
  }

  onRunStart(results: AggregatedResult, options: ReporterOnStartOptions): void {
    this.files?.onRunStart(results, options);
    this.summary?.onRunStart(results, options);
  }

  onTestStart(test: Test): void {
    this.files?.onTestStart(test);
  }

  onTestCaseResult(test: Test, result: TestCaseResult): void {
    this.files?.onTestCaseResult(test, result);
  }

  onTestResult(test: Test, result: TestResult, results: AggregatedResult): void {
    const stream = process.stderr;
    const display = {
      chalk: terminalChalk(),
      columns: stream.isTTY ? stream.columns || 80 : undefined,
    };
    const shown = recolour(result, display);
    if (shown.failureMessage) this.recoloured.set(result, shown);
    this.files?.onTestResult(test, shown, results);
  }

  onLastResult(): void {
    this.files?.onRunComplete();
  }

  summarise(contexts: Set<TestContext>, results: AggregatedResult, problem?: string): void {
    const testResults = results.testResults.map((result) => this.recoloured.get(result) ?? result);
    const uncheckedKeysByFile = results.snapshot.uncheckedKeysByFile.map((file) => ({
      ...file,
      keys: file.keys.map(escapeControls),
    }));
    const snapshot = { ...results.snapshot, uncheckedKeysByFile };
    this.summary?.onRunComplete(contexts, { ...results, testResults, snapshot });
    if (problem) process.stderr.write(`\n${terminalChalk().red(problem)}\n`);
  }
}

/** From Jest 30.5 a project may be verbose alone, and the verbose reporter asks each one. */
function mayBeVerbose({ verbose, projects }: Config.GlobalConfig): boolean {
  return verbose === true || (projects.length > 0 && isAtLeast(jestVersion, "30.5"));
}
