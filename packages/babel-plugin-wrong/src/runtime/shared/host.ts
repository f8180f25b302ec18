/** What the runtime asks of the test runner around it. */
import type { AssertionFailedError, CallStack } from "./error";

export interface Host {
  /** True until the runtime has looked for a runner. */
  isPlaceholder?: boolean;
  /** Adds to the runner's tally of assertions made, and of those that passed. */
  count(made: number, passed: number): void;
  /** Milliseconds until the runner gives up on the current test. */
  timeLeft?(): number | undefined;
  /** Watches an async assertion, and returns the promise that its caller gets. */
  watch?(verdict: Promise<void>, origin: CallStack): Promise<void>;
  /** Runs `cleanUp` when the current test ends. Returns a function that cancels it. */
  atTestEnd?(cleanUp: () => void): () => void;
  /** Where the search for `.wrong` begins, if not in the working directory. */
  testFolder?(): string | undefined;
  /** Loads the code that writes reports, where a plain `require` would meet mocks. */
  loadReports?(): unknown;
  /** Readies an error for the runner's reporters. */
  prepare?(error: AssertionFailedError): void;
  /** How to get the parts, for a claim that no plugin rewrote. */
  setUpHint?: string;
  /** Why the file that is calling has no parts at all, if that is so. It wins over other hints. */
  whyNoParts?: () => string | undefined;
}

/** The Vite plugin sets this in the tests' environment. A name with `WRONG_` first is a setting. */
export const PLUGIN_VARIABLE = "VITEST_WRONG_PLUGIN";

/** The hint for users who have a loader already. */
export const CALL_DIRECTLY =
  "To see the parts, write the claim in a direct call of the function that you import from " +
  "babel-plugin-wrong/runtime, in a JavaScript or TypeScript file outside node_modules.";
