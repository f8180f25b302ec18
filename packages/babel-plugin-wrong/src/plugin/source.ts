import type { Findings } from "./find";
import type { Options } from "./options";
import type { Place } from "./places";
import type { Statements } from "./statements";
import type { Variables } from "./variables";

/** A file before any edit. */
export type Unedited = Omit<Source, "variables" | "statements">;

/** What the rewrites of one file share. */
export interface Source {
  code: string;
  options: Required<Options>;
  findings: Findings;
  variables: Variables;
  statements: Statements;
  /** An error that points at a node, in the way of the compiler that is running. */
  errorAt(place: Place, message: string): Error;
}
