/** What the runtime asks of the test runner round it. */
import type { AssertionFailedError } from "./error";

export type Reports = typeof import("./report");

export interface Host {
  /** Adds to the runner's tally of assertions made, and of those that passed. */
  count(made: number, passed: number): void;
  /** Milliseconds until the runner gives up on the current test. */
  timeLeft?(): number | undefined;
  /** Watches an async assertion, and returns the promise that its caller gets. */
  watch?(verdict: Promise<void>, origin: { stack?: string }): Promise<void>;
  /** Loads the code that writes reports, where a plain `require` would meet mocks. */
  loadReports?(): Reports;
  /** Readies an error for the runner's reporters. */
  prepare?(error: AssertionFailedError): void;
  /** How to turn details on, for a claim that no plugin rewrote. */
  setUpHint?: string;
}

export interface Tally {
  assertionCalls: number;
  numPassingAsserts: number;
}

/** Where Jest and Vitest both keep what `expect.getState()` returns. */
const EXPECT = Symbol.for("$$jest-matchers-object");

const globals = globalThis as { [EXPECT]?: { state: Tally } };

export function detectHost(): Host {
  if ("__vitest_worker__" in globals) {
    const { vitestHost } = require("./vitest") as typeof import("./vitest");
    return vitestHost(() => globals[EXPECT]?.state);
  }
  let expect = globals[EXPECT];
  const isJest = expect !== undefined || globalThis.process?.env?.JEST_WORKER_ID !== undefined;
  if (!isJest) return { count() {} };
  return {
    count(made, passed) {
      // Reading a global is slow in Jest's sandbox, and in `setupFiles` this one is not there yet.
      const tally = (expect ??= globals[EXPECT])?.state;
      if (!tally) return;
      tally.assertionCalls += made;
      tally.numPassingAsserts += passed;
    },
  };
}
