import type { Formatter } from "../shared/formatter";
import type { Settings } from "../shared/settings";
import type { CalmRescue } from "../shared/state";
import type { Tester } from "../values/testers";

/**
 * The runtime's state that a report needs. It is passed in because, under Jest, report code runs
 * outside the test's sandbox.
 */
export interface World {
  settings: Settings;
  formatters: Formatter[];
  environment: NodeJS.ProcessEnv | undefined;
  setUpHint: string | undefined;
  whyNoParts?: () => string | undefined;
  /** What the project gave to `expect.addEqualityTesters`. */
  testers: readonly Tester[];
  calmRescues: CalmRescue[];
  lastRescue?: CalmRescue;
}
