import type { Line } from "./lines";

/** The operator or call that decided a failed claim. */
export interface Comparison {
  /** An operator such as `===` or `<`, or the name of a function or method such as `equal`. */
  operator: string;
  /** The left operand, the first argument, or the receiver of a method. */
  first: unknown;
  second: unknown;
  /** `first`, `second` and any further arguments. */
  operands: unknown[];
  /** What the comparison came to. */
  result: unknown;
}

export interface Tools {
  /** A value as reports print it, on one line. */
  print(value: unknown): string;
}

/** Either method returns `undefined` for what it does not know. */
export interface Formatter {
  /** Reports name the formatter by this if it throws. */
  name: string;
  /** The text that stands above the parts: a string, or its lines. */
  describe?(comparison: Comparison, tools: Tools): string | Iterable<string | Line> | undefined;
  /** How to print an object, wherever it appears. */
  print?(value: object, tools: Tools): string | undefined;
}
