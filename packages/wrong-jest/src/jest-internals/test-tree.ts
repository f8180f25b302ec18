/** Reads and changes the tests that a file defines. Outside this folder, they are opaque. */
import type { Circus } from "@jest/types";
import type { CallStack } from "babel-plugin-wrong/internal/runner";
import { blocksAround, circusState, onEvent, testsIn } from "./circus";

export type DefinedTest = object;

/** A `describe`, or the top level of the file. */
export type DefinedBlock = object;

const entryOf = (test: DefinedTest): Circus.TestEntry => test as Circus.TestEntry;

/** The block that is being defined, or the reason that there is none. */
export function openBlock(): DefinedBlock | "no jest-circus" | "tests have started" {
  const state = circusState();
  if (!Array.isArray(state?.currentDescribeBlock?.children)) return "no jest-circus";
  return state.hasStarted ? "tests have started" : state.currentDescribeBlock;
}

/** Runs `define`, and returns the tests that it added to the block, at any depth. */
export function testsAddedTo(block: DefinedBlock, define: () => void): DefinedTest[] {
  const { children } = block as Circus.DescribeBlock;
  const before = children.length;
  define();
  return testsIn(children.slice(before));
}

/** Sets the call that Jest shows as the place of a test. */
export function setOrigin(test: DefinedTest, origin: CallStack): void {
  entryOf(test).asyncError = origin;
}

/** The call that defined a concurrent test which has run, if there is one. */
export function originOfConcurrentTest(): CallStack | undefined {
  const tests = testsIn(circusState()?.rootDescribeBlock.children ?? []);
  return tests.find(({ concurrent, status }) => concurrent && status === "done")?.asyncError;
}

export type TestBody = (this: unknown, ...args: never[]) => unknown;

export interface WrappedTest {
  body: TestBody;
  /** The blocks around it, outermost first. */
  blocks: DefinedBlock[];
  origin: CallStack;
  /** Fails it, even if it is a `test.failing`, which a throw would pass. */
  fail(error: Error): void;
}

/** Gives each test the body that `wrap` returns, as the run starts. False means that Jest cannot. */
export function wrapTests(wrap: (test: WrappedTest) => TestBody): boolean {
  return onEvent((event, { rootDescribeBlock }) => {
    if (event.name !== "run_start") return;
    for (const test of testsIn([rootDescribeBlock])) {
      const fail = (error: Error): void => void test.errors.push(error);
      const body = test.fn as TestBody;
      test.fn = wrap({ body, blocks: blocksAround(test), origin: test.asyncError, fail }) as never;
    }
  });
}

export interface Selector {
  /** Called inside each call that defines a test, in the order in which `select` gets the tests. */
  onDefinition(): void;
  /** Returns the tests to run. The others are skipped. */
  select(tests: DefinedTest[]): Set<DefinedTest>;
  onFinish(hasRun: (test: DefinedTest) => boolean): void;
}

/** False means that Jest cannot. */
export function selectTests(selector: Selector): boolean {
  return onEvent((event, state) => {
    if (event.name === "add_test") {
      selector.onDefinition();
    } else if (event.name === "run_start") {
      const tests = testsIn([state.rootDescribeBlock]);
      const selected = selector.select(tests);
      for (const test of tests) if (!selected.has(test)) test.mode = "skip";
      // An `only` on a test that was not selected must not keep the others from running.
      state.hasFocusedTests &&= tests.some(({ mode }) => mode === "only");
    } else if (event.name === "run_finish") {
      selector.onFinish((test) => entryOf(test).status === "done");
    }
  });
}
