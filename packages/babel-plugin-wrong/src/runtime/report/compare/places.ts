/** A difference between two values, and its path. What was found is `first`, as in a line's styles. */

/** Stands for the side that has nothing at a place. */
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

export type Finding =
  | { of: "class" }
  /** Nothing but the class's `equals` tells the two apart. */
  | { of: "own equals" }
  /** The sides are the lists. They first differ at `index`. */
  | { of: "order"; index: number; isReversed: boolean }
  /** The sides are the lengths of two lists. */
  | { of: "length" }
  /** Items in a row that only one list has, given as a list if several. With no count, a member of one Set. */
  | { of: "run"; count?: number }
  /** A key that a pattern wants and the value lacks, though it has one like it. */
  | { of: "key"; meant: string }
  /** An item that `arrayContaining` wants. */
  | { of: "member"; closest: number; item: unknown }
  /** The list of those that it wants and that no item is like. */
  | { of: "members"; items: unknown[] };

export interface Difference {
  path: Path | undefined;
  first: unknown;
  second: unknown;
  /** Absent when the two values speak for themselves. */
  finding?: Finding;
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
