/** Tells listeners when a test starts and ends: by Jest's events if it has them, or else by hooks. */
import { afterAll, afterEach, beforeEach } from "@jest/globals";
import type { Circus } from "@jest/types";
import type { CallStack } from "babel-plugin-wrong/internal/runner";
import { oncePerFile } from "../shared/once-per-file";
import { circusState, onEvent } from "./circus";

/** A test as listeners see it. Where Jest's state is missing, it seems ordinary and passing. */
export interface RunningTest {
  isConcurrent: boolean;
  /** It was defined with `test.failing`. */
  isMeantToFail: boolean;
  /** The call that defined it. */
  origin: CallStack;
  /** The errors that fail it so far. */
  errors: unknown[];
}

/** Each list runs in order. The errors that a listener returns fail the test, or the file. */
export interface Lifecycle {
  testStart: ((test: RunningTest) => void)[];
  testEnd: ((test: RunningTest) => Error[])[];
  /** A `beforeAll` or `afterAll` has failed. */
  outerHookFailure: (() => void)[];
  fileEnd: (() => Error[])[];
}

/** Without events, the first call must come before the tests start, since it defines hooks. */
export const lifecycle = (): Lifecycle =>
  oncePerFile("lifecycle", () => {
    const listeners = { testStart: [], testEnd: [], outerHookFailure: [], fileEnd: [] };
    if (!followEvents(listeners)) followHooks(listeners);
    return listeners;
  });

function followEvents(listeners: Lifecycle): boolean {
  let hasEnded = false;
  return onEvent((event, { unhandledErrors }) => {
    switch (event.name) {
      case "test_start":
        return startTest(listeners, event.test);
      case "test_done":
        return void (event.test.errors ?? unhandledErrors).push(...endTest(listeners, event.test));
      case "hook_failure":
        return event.test ? undefined : failOuterHook(listeners);
      case "run_finish":
        hasEnded = true;
        return void unhandledErrors.push(...endFile(listeners));
      case "teardown":
        // The results are made by now, so only a throw can still fail the file.
        return hasEnded ? undefined : failWith(endFile(listeners));
    }
  });
}

function followHooks(listeners: Lifecycle): void {
  const state = circusState();
  let hasStarted = false;
  let unhandled = 0;
  beforeEach(() => {
    // A failed `afterAll` adds to this list.
    const { length = 0 } = state?.unhandledErrors ?? {};
    if (length > unhandled) failOuterHook(listeners);
    [hasStarted, unhandled] = [true, length];
    startTest(listeners, state?.currentlyRunningTest);
  });
  afterEach(() => {
    // After a failed `beforeAll`, Jest skips each `beforeEach`, but no `afterEach`.
    if (!hasStarted) failOuterHook(listeners);
    hasStarted = false;
    const test = state?.currentlyRunningTest;
    failWith(endTest(listeners, test), test?.errors);
  });
  afterAll(() => failWith(endFile(listeners), state?.unhandledErrors));

  // jest-circus runs hooks in the order of this list, and the last two must follow the user's.
  const hooks = state?.rootDescribeBlock.hooks;
  if (hooks) Object.assign(hooks, { push: (hook: Circus.Hook) => hooks.splice(-2, 0, hook) });
}

/** Adds errors to one of Jest's lists. Without the list, the first is thrown. */
function failWith(errors: Error[], list?: unknown[]): void {
  if (list) list.push(...errors);
  else if (errors[0]) throw errors[0];
}

type CircusTest = Circus.TestEntry | null | undefined;

const viewOf = (entry: CircusTest): RunningTest => ({
  isConcurrent: entry?.concurrent === true,
  isMeantToFail: entry?.failing === true,
  origin: entry?.asyncError ?? {},
  // Jest pairs some errors with the place of their test or hook.
  errors: entry?.errors?.map((each): unknown => (Array.isArray(each) ? each[0] : each)) ?? [],
});

function startTest({ testStart }: Lifecycle, entry: CircusTest): void {
  const test = viewOf(entry);
  for (const listen of testStart) listen(test);
}

function endTest({ testEnd }: Lifecycle, entry: CircusTest): Error[] {
  const test = viewOf(entry);
  const before = test.errors.length;
  for (const listen of testEnd) test.errors.push(...listen(test));
  return test.errors.slice(before) as Error[];
}

const endFile = ({ fileEnd }: Lifecycle): Error[] => fileEnd.flatMap((listen) => listen());

function failOuterHook({ outerHookFailure }: Lifecycle): void {
  for (const listen of outerHookFailure) listen();
}
