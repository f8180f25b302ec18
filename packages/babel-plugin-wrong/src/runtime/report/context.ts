import type { Formatter } from "../shared/formatter";
import type { Settings } from "../shared/settings";
import type { CalmRescue } from "../shared/state";

/** All that a report needs from the test's world. Under Jest, this code runs outside that world. */
export interface Context {
  settings: Settings;
  formatters: Formatter[];
  environment: NodeJS.ProcessEnv | undefined;
  setUpHint: string | undefined;
  whyNoParts?: () => string | undefined;
  calmRescues: CalmRescue[];
}
