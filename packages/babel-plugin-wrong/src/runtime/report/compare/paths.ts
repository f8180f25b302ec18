/** A difference between two values, and its path. `first` was found, and `second` was wanted. */

/** The value of a side that has nothing at a path. */
export const ABSENT = Symbol("absent");

export type Step =
  /** `inSecond` is the item's index in the second list. */
  | { property: PropertyKey; isCall?: boolean; inSecond?: number }
  | { mapKey: unknown }
  | { isMember: true };

export interface Path {
  parent: Path | undefined;
  step: Step;
}

export type DifferenceKind =
  | { of: "class" }
  /** Nothing but the class's `equals` tells the two apart. */
  | { of: "own equals" }
  /** The sides are the lists. They first differ at `index`. */
  | { of: "order"; index: number; isReversed: boolean }
  /** The sides are the lengths of two lists. */
  | { of: "length" }
  /**
   * A run of items that only one list has, as an array if there are several. With no `count`, a
   * member that only one Set has.
   */
  | { of: "run"; count?: number }
  /** A key that a pattern wants and the value lacks, though it has one like it. */
  | { of: "key"; meant: string }
  /** An item that `arrayContaining` wants. */
  | { of: "member"; closest: number; item: unknown }
  /** The items that `arrayContaining` wants, and that nothing in `items` resembles. */
  | { of: "members"; items: unknown[] };

export interface Difference {
  path: Path | undefined;
  first: unknown;
  second: unknown;
  /** Absent for a plain difference of value. */
  finding?: DifferenceKind;
}

export const at = (
  parent: Path | undefined,
  step: Step,
  first: unknown,
  second: unknown,
): Difference => ({ path: { parent, step }, first, second });

/** What only one side has. */
export const onlyIn = (
  side: "first" | "second",
  path: Path | undefined,
  value: unknown,
): Difference => ({ path, first: ABSENT, second: ABSENT, [side]: value });
