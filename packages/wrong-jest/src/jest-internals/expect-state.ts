/** What `expect.getState()` knows of the running test. Most of its fields are not documented. */
import { expect } from "@jest/globals";

export const testPath = (): string | undefined => expect.getState().testPath;

/** The running test itself, from Jest 30.5. */
const exactTest = (): unknown => expect.getState().currentTestIdentity?.();

export const tellsConcurrentTestsApart = (): boolean =>
  expect.getState().currentTestIdentity !== undefined;

/** Before Jest 30, this is set only in the body of a concurrent test. */
export const concurrentTestName = (): string | undefined =>
  expect.getState().currentConcurrentTestName?.();

/** A value that identifies the test whose code is running, among concurrent ones too. */
export const currentTest = (): unknown =>
  exactTest() ?? concurrentTestName() ?? expect.getState().currentTestName;

/** The assertions made since the last test ended, or nothing if Jest does not count them. */
export function assertionCount(): number | undefined {
  const { assertionCalls } = expect.getState();
  return Number.isInteger(assertionCalls) ? assertionCalls : undefined;
}

/** True after `expect.assertions` or `expect.hasAssertions`. */
export function isCountCheckedByJest(): boolean {
  const { expectedAssertionsNumber, isExpectingAssertions } = expect.getState();
  return typeof expectedAssertionsNumber === "number" || isExpectingAssertions === true;
}

/** Concurrent tests share one count. Returns a set that gains each test as it adds to the count. */
export function watchAssertingTests(): Set<unknown> {
  const asserting = new Set<unknown>();
  let calls = expect.getState().assertionCalls;
  Object.defineProperty(expect.getState(), "assertionCalls", {
    get: () => calls,
    set(value: number) {
      if (value > calls) asserting.add(exactTest());
      calls = value;
    },
  });
  return asserting;
}
