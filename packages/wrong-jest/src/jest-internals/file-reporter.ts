/** Asks Jest which of its reporters would list the test files: the default, verbose or agent one. */
import type { Config, DefaultReporter } from "@jest/reporters";
import { jestReporters, requireInCore } from "./jest-modules";

interface Scheduler {
  /** Jest 29 calls this as it makes the scheduler. Later versions wait for the tests. */
  _setupReporters(tests: unknown[]): Promise<void>;
  _dispatcher: { _reporters: unknown[] };
}

interface Core {
  createTestScheduler(config: object, context: object): Promise<Scheduler>;
}

/** `isNamed` stands for a config that names `default`. Without one, Jest may choose `agent`. */
export async function fileReporterFor(
  config: Config.GlobalConfig,
  isNamed: boolean,
): Promise<DefaultReporter> {
  const { DefaultReporter, VerboseReporter } = jestReporters;
  const chosen = await askScheduler(config, isNamed).catch(() => []);
  const found = chosen.find((each) => each instanceof DefaultReporter) as
    DefaultReporter | undefined;
  return found ?? new (config.verbose ? VerboseReporter : DefaultReporter)(config);
}

async function askScheduler(config: Config.GlobalConfig, isNamed: boolean): Promise<unknown[]> {
  const { createTestScheduler } = requireInCore("@jest/core") as Core;
  const reporters = isNamed ? [["default", {}]] : undefined;
  const asked = { ...config, reporters, collectCoverage: false, notify: false };
  const scheduler = await createTestScheduler(asked, {});
  // A reporter is not shown the projects' configs. If any may be verbose, we say that one is: the
  // verbose reporter then asks each file's project.
  const tests = [{ context: { config: { verbose: config.projects.length > 0 } } }];
  const { _reporters: made } = scheduler._dispatcher;
  if (made.length === 0) await scheduler._setupReporters(tests);
  return [...made];
}
