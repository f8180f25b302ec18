/** What a check of values found: `judge` is given it, and `report` words it. */
import type { Block, Claim } from "./claims";

export interface Named {
  /** Stands for the value where that is too long to print. */
  name: string;
  value: unknown;
}

/** Text, a value, or a function to quote. */
export type Word = string | Named | { block: Block };

/** What a check found. Nothing in it is printed until a report is needed. */
export interface Finding {
  /** What follows "Expected". */
  words: Word[];
  /** Truthy when the words are true. */
  result?: unknown;
  /** With this, the formatters are asked about the operands. */
  comparison?: { operator: string; operands: unknown[] };
  /** Listed as `NAME is VALUE`. */
  facts?: Named[];
  /** Listed as `it raises …`. Unless it is what was looked for, the check fails with `not` too. */
  thrown?: { error: unknown; isSought: boolean };
  /** Why the check cannot be judged, and the remedy. */
  refusal?: string;
}

export type Asked = Pick<Claim, "verb" | "explanation">;
