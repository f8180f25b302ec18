import type { Formatter } from "../shared/formatter";
import type { Settings } from "../shared/settings";
import type { CalmRescue } from "../shared/state";
import type { Tester } from "../values/testers";

/** All that a report needs from the test's world. Under Jest, this code runs outside that world. */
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
