/** What Wrong needs from jest-circus. Jest 30 offers its events; Jest 29 has only hooks. */
import { afterAll, afterEach, expect } from "@jest/globals";
import type { Circus } from "@jest/types";
import { framesOf, type CallStack } from "babel-plugin-wrong/internal/runner";
import { performance } from "node:perf_hooks";

type Handler = (event: Circus.Event, state: Circus.State) => void;

const globals = globalThis as unknown as Record<symbol, unknown>;

/** The list that `addEventHandler` adds to. Importing that would load jest-circus a second time. */
const handlers = globals[Symbol.for("EVENT_HANDLERS")] as Handler[] | undefined;

/** Returns false where Jest has no events. Ours hear of each before Jest's own handlers do. */
export function onEvent(handler: Handler): boolean {
  return handlers?.unshift(handler) !== undefined;
}

/** Stands for the test whose code is running, among concurrent ones too. */
export function currentTest(): unknown {
  const state = expect.getState();
  return (
    state.currentTestIdentity?.() ?? state.currentConcurrentTestName?.() ?? state.currentTestName
  );
}

/** `finish` is given the test's errors so far, and fails the test by adding to them. */
export function afterEachTest(finish: (errors: Circus.TestError[]) => void): void {
  if (onEvent((event) => event.name === "test_done" && finish(event.test.errors))) return;
  afterEach(() => finish(circusState()?.currentlyRunningTest?.errors ?? []));
}

/** `finish` returns errors that fail the file. */
export function afterAllTests(finish: () => Error[]): void {
  const handler: Handler = (event, { unhandledErrors }) => {
    if (event.name === "run_finish") unhandledErrors.push(...finish());
  };
  if (!onEvent(handler)) afterAll(() => void circusState()?.unhandledErrors.push(...finish()));
}

/** Returns a function that tells how long the running test or hook has before Jest ends it. */
export function watchTheClock(): () => number | undefined {
  const now = performance.now.bind(performance);
  const deadlines = new Map<unknown, number>();
  const hasEvents = onEvent((event, { testTimeout }) => {
    if (event.name === "test_done") deadlines.delete(currentTest());
    if (event.name !== "test_fn_start" && event.name !== "hook_start") return;
    const { timeout } = event.name === "hook_start" ? event.hook : event.test;
    deadlines.set(currentTest(), now() + (timeout || testTimeout));
  });
  return () => {
    if (hasEvents)
      return deadlines.has(currentTest()) ? deadlines.get(currentTest())! - now() : undefined;
    // Without events there is no telling when the test began.
    const { currentlyRunningTest: test, testTimeout } = circusState() ?? {};
    return test ? test.timeout || testTimeout : undefined;
  };
}

export function circusState(): Circus.State | undefined {
  const symbols = Object.getOwnPropertySymbols(globalThis);
  const key = symbols.find(({ description }) => description === "JEST_STATE_SYMBOL");
  return key && (globals[key] as Circus.State);
}

/** The tests among these, and in the `describe`s among these. */
export const testsIn = (nodes: Circus.DescribeBlock["children"]): Circus.TestEntry[] =>
  nodes.flatMap((node) => (node.type === "test" ? [node] : testsIn(node.children)));

/** An error that is found late, and points to the line that caused it. */
export const errorAt = (origin: CallStack, message: string): Error =>
  Object.assign(new Error(message), { stack: `Error: ${message}${framesOf(origin)}` });
