/**
 * Runs before each test file, inside its sandbox. It reads the settings and defines the globals, and
 * loads nothing more until the file needs it. In a suite of small files with no claims, that cut the
 * set-up's share of the time from 4% to 1%. The build inlines its static imports, so `automock`
 * cannot reach those.
 */
import { expect, jest } from "@jest/globals";
import { hasEvents } from "../jest-internals/circus";
import { outsideSandbox } from "../jest-internals/outside-sandbox";

type Outside = typeof import("./outside");
type Runtime = typeof import("babel-plugin-wrong/runtime");

/** The runtime calls the function that it finds here as it loads, and leaves `true`. */
const JOIN = Symbol.for("wrong.join");

for (const entry of ["../index", "../spec/index", "babel-plugin-wrong/runtime"]) {
  jest.deepUnmock(entry);
}
if (!hasEvents()) addHooks();

const { testPath } = expect.getState();
const { settings, needsRuntime } = outsideSandbox(({ planFor }: Outside) =>
  planFor(testPath, process.env),
);
defineOnFirstUse("assert");
defineOnFirstUse("deny");
if (JOIN in globalThis) install();
else Object.defineProperty(globalThis, JOIN, { value: install, configurable: true });
if (needsRuntime) void [globalThis.assert, globalThis.deny];
if (settings.known.explainExpect) {
  outsideSandbox(({ defineEarlyExpectHook }: Outside) =>
    defineEarlyExpectHook(globalThis, () => require("babel-plugin-wrong/runtime")),
  );
}
if (process.env.WRONG_TEST) pickTests(process.env.WRONG_TEST);

function install(): void {
  jest.deepUnmock("./install");
  (require("./install") as typeof import("./install")).install(settings);
}

/** Hooks stand in for the events that Jest 29 lacks, and cannot be added once the tests have started. */
function addHooks(): void {
  type Clock = typeof import("../jest-internals/clock");
  type Lifecycle = typeof import("../jest-internals/lifecycle");
  jest.deepUnmock("../jest-internals/clock").deepUnmock("../jest-internals/lifecycle");
  (require("../jest-internals/clock") as Clock).watchTheClock();
  (require("../jest-internals/lifecycle") as Lifecycle).lifecycle();
}

/** It is not enumerable until then, since `jest.resetModules()` reads every global that is. */
function defineOnFirstUse(name: "assert" | "deny"): void {
  const set = (value: unknown): void => {
    const plain = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(globalThis, name, plain);
  };
  const get = (): unknown => {
    const runtime = require("babel-plugin-wrong/runtime") as Runtime;
    // An alias in the settings may have taken the name by now.
    if (Object.getOwnPropertyDescriptor(globalThis, name)?.get === get) set(runtime[name]);
    return globalThis[name];
  };
  Object.defineProperty(globalThis, name, { get, set, enumerable: false, configurable: true });
}

function pickTests(terms: string): void {
  type TestTree = typeof import("../jest-internals/test-tree");
  jest.deepUnmock("../jest-internals/test-tree");
  const { selectTests } = require("../jest-internals/test-tree") as TestTree;
  const { selectorFor } = outsideSandbox(({ loadPicking }: Outside) => loadPicking());
  if (testPath && selectTests(selectorFor(terms, testPath))) return;
  throw new Error(
    "WRONG_TEST needs Jest 30 and its default runner, jest-circus. " +
      "Upgrade, or unset it and use jest -t.",
  );
}
