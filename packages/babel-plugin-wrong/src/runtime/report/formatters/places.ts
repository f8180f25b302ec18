/** A difference between two values, and the path that leads to it. */

/** Stands for the side that has nothing at a place. */
export const ABSENT = Symbol("absent");

export type Step =
  /** `inSecond` is the item's index in the second list, if that is another. */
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
  /** Several items in a row that only one list has. That side holds the first of them. */
  | { of: "run"; count: number }
  /** An item that `arrayContaining` wants. */
  | { of: "member"; closest: number | undefined };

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
