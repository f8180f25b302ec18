/** A claim and its evaluation: what `judge` makes, and `report` reads. */
import type { ApiFunction } from "./error";

/** `assert`, `deny`, or another function that takes claims. */
export interface Verb {
  name: string;
  /** The truthiness that passes. */
  wants: boolean;
  /** The function that the user called. Stacks begin at its caller. */
  called: ApiFunction;
  /** How to turn details on, when that differs from the usual way. */
  setUpHint?: string;
}

export type Block = (...args: unknown[]) => unknown;

export interface Claim {
  verb: Verb;
  /** Absent for a plain claim. */
  block: Block | undefined;
  /** The value of a plain claim. */
  plain: unknown;
  explanation: string | (() => unknown) | undefined;
  /** Absent unless a plugin rewrote this very claim. */
  site: string | undefined;
  /** The record of a plain claim. */
  record: unknown[] | undefined;
  /** True when a plugin saw the call but could not see into its block. */
  isMadeElsewhere: boolean;
}

export interface Evaluation {
  claim: Claim;
  record: unknown[] | undefined;
  threw: boolean;
  /** The claim's value, or what it threw. */
  value: unknown;
}

/** What a report says beyond the evaluation itself. */
export interface Notes {
  /** Why the claim cannot be judged, and the remedy. */
  refusal?: string;
  /** A last line. */
  footnote?: string;
  /** True when the block never finished. */
  isUnfinished?: boolean;
}

/** The receiver of a mutator, as it was before the call. */
export interface Copy {
  /** Absent when taking one could be noticed. */
  value?: object;
  /** How many elements the receiver had. The copy holds only the first of them. */
  size?: number;
}
