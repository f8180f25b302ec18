/** What the runtime asks of the test runner around it. */
import type { AssertionFailedError, CallStack } from "./error";

export interface Host {
  /** True until the runtime has looked for a runner. */
  isPlaceholder?: boolean;
  /** True under Jest, even before a preset's set-up file has run. */
  isJest?: boolean;
  /** Adds to the runner's tally of assertions made, and of those that passed. */
  count(made: number, passed: number): void;
  /** Milliseconds until the runner gives up on the current test. */
  timeLeft?(): number | undefined;
  /** Watches an async assertion, and returns the promise that its caller gets. */
  watch?(verdict: Promise<void>, origin: CallStack): Promise<void>;
  /** Runs `cleanUp` when the current test ends. Returns a function that cancels it. */
  atTestEnd?(cleanUp: () => void): () => void;
  /** Adds `failure()` to the current test if it times out. Returns a function that cancels it. */
  onTimeout?(failure: () => Error): () => void;
  /** Where the search for `.wrong` begins, if not in the working directory. */
  testFolder?(): string | undefined;
  /** Loads the code that writes reports, where a plain `require` would meet mocks. */
  loadReports?(): unknown;
  /** Readies an error for the runner's reporters. */
  prepare?(error: AssertionFailedError): void;
  /** How to get the parts, for a claim that no plugin rewrote. It claims no cause that is unsure. */
  setUpHint?: string;
  /** Why the file that is calling has no parts at all, if that is so. It wins over other hints. */
  whyNoParts?: () => string | undefined;
}

/**
 * The Vite plugin sets this in the tests' environment: to `project` where it runs, and to `root`
 * for the projects that inherit only the root config's variables. A name with `WRONG_` is a setting.
 */
export const PLUGIN_VARIABLE = "VITEST_WRONG_PLUGIN";

/** The hint where no loader has made itself known. A plugin may be in the user's build all the same. */
export const hintToSetUp = (step: string): string =>
  `To see the parts, ${step}. If you have a plugin already, write the claim in a direct call.`;

/** The hint where a loader runs. It cannot tell which of these conditions was not met. */
export const LOADER_HINT =
  "No plugin rewrote this call. Parts need a direct call of a function from " +
  "babel-plugin-wrong/runtime, in a JavaScript or TypeScript file outside node_modules " +
  "that Wrong is the first to compile.";
