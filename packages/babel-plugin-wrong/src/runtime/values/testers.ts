/** The project's own rules of equality, which it gave to `expect.addEqualityTesters`. */

export interface TesterContext {
  equals(first: unknown, second: unknown, testers?: readonly Tester[]): boolean;
}

/** Returns `undefined` for values that it does not know. */
export type Tester = (
  this: TesterContext,
  first: unknown,
  second: unknown,
  testers: readonly Tester[],
) => unknown;

/** The first verdict that a tester gives. Testers compare inner values with `equals`. */
export function askTesters(
  testers: readonly Tester[],
  first: unknown,
  second: unknown,
  equals: TesterContext["equals"],
): boolean | undefined {
  for (const tester of testers) {
    const verdict = tester.call({ equals }, first, second, testers);
    if (verdict !== undefined) return Boolean(verdict);
  }
  return undefined;
}

/** The global under which Jest and Vitest both keep the testers. */
const EXPECT = Symbol.for("$$jest-matchers-object");

const globals = globalThis as { [EXPECT]?: { customEqualityTesters?: Tester[] } };

export const NO_TESTERS: readonly Tester[] = [];

/** Kept once found, because reading a global is slow in Jest's sandbox. */
let registry: (typeof globals)[typeof EXPECT];

export function projectTesters(): readonly Tester[] {
  return (registry ??= globals[EXPECT])?.customEqualityTesters ?? NO_TESTERS;
}
