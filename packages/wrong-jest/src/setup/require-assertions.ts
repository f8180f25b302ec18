/** The `require_assertions` setting: a test that makes no assertion fails. */
import { beforeEach, expect } from "@jest/globals";
import type { Circus } from "@jest/types";
import { config } from "babel-plugin-wrong/runtime";
import {
  afterAllTests,
  afterEachTest,
  circusState,
  errorAt,
  onEvent,
  testsIn,
} from "../jest-internals/circus";

const MESSAGE =
  "This test made no assertion, and require_assertions is on. Assert something, " +
  'or call ok() from "wrong-jest/spec" if it is enough that the test runs.';

const NEEDS_NEWER_JEST =
  "require_assertions cannot tell the assertions of concurrent tests apart in this Jest. " +
  "Upgrade to Jest 30.5, or set config.requireAssertions = false in this file.";

const identity = (): unknown => expect.getState().currentTestIdentity?.();

export function requireAssertions(): void {
  // What `beforeAll` asserts is still in Jest's tally when the next test starts.
  let before = 0;
  let concurrent: WeakSet<object> | undefined;
  const start = (): void => void (before = expect.getState().assertionCalls);

  const finish = (test: Circus.TestEntry | null | undefined): void => {
    if (!config.requireAssertions || !test || test.failing || test.errors.length > 0) return;
    const { assertionCalls, expectedAssertionsNumber, isExpectingAssertions } = expect.getState();
    const isUpToJest = expectedAssertionsNumber !== null || isExpectingAssertions;
    const hasNone = test.concurrent
      ? identity() && concurrent && !concurrent.has(test)
      : assertionCalls === before && !isUpToJest;
    if (hasNone) test.errors.push(errorAt(test.asyncError, MESSAGE));
  };

  const hasEvents = onEvent((event) => {
    if (event.name === "test_done") finish(event.test);
    if (event.name !== "test_start") return;
    start();
    if (!event.test.concurrent || !config.requireAssertions) return;
    (concurrent ??= watchTally()).delete(event.test);
  });
  if (!hasEvents) {
    beforeEach(start);
    afterEachTest(() => finish(circusState()?.currentlyRunningTest));
  }

  afterAllTests(() => {
    if (!config.requireAssertions || expect.getState().currentTestIdentity) return [];
    const tests = testsIn(circusState()?.rootDescribeBlock.children ?? []);
    const unchecked = tests.find((test) => test.concurrent && test.status === "done");
    return unchecked ? [errorAt(unchecked.asyncError, NEEDS_NEWER_JEST)] : [];
  });
}

/** Concurrent tests share one tally. Returns the set of those that have added to it. */
function watchTally(): WeakSet<object> {
  const asserting = new WeakSet<object>();
  let calls = expect.getState().assertionCalls;
  Object.defineProperty(expect.getState(), "assertionCalls", {
    get: () => calls,
    set(value: number) {
      const test = value > calls && identity();
      if (test) asserting.add(test);
      calls = value;
    },
  });
  return asserting;
}
