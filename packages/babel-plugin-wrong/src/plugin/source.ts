import type { Findings } from "./find";
import type { Options } from "./options";
import type { Variables } from "./variables";

/** What the rewrites of one file share. */
export interface Source {
  code: string;
  options: Required<Options>;
  findings: Findings;
  variables: Variables;
}
