/**
 * What every test file pays for. It reads the settings and defines the globals, and loads nothing
 * more until the file needs it.
 */
import { expect } from "@jest/globals";
import { hasEvents } from "../jest-internals/circus";
import { outsideSandbox } from "../jest-internals/outside-sandbox";

type Outside = typeof import("./outside");
type Runtime = typeof import("babel-plugin-wrong/runtime");

/** The runtime calls the function that it finds here as it loads, and leaves `true`. */
const JOIN = Symbol.for("wrong.join");

const loadRuntime = (): Runtime => require("babel-plugin-wrong/runtime") as Runtime;

export function start(): void {
  if (!hasEvents()) addHooks();
  const { testPath } = expect.getState();
  const { settings, needsRuntime } = outsideSandbox(({ planFor }: Outside) =>
    planFor(testPath, process.env),
  );
  const install = (): void =>
    (require("./install") as typeof import("./install")).install(settings);

  defineOnFirstUse("assert");
  defineOnFirstUse("deny");
  if (JOIN in globalThis) install();
  else Object.defineProperty(globalThis, JOIN, { value: install, configurable: true });
  if (needsRuntime) void [globalThis.assert, globalThis.deny];
  if (process.env.WRONG_TEST) pickTests(process.env.WRONG_TEST, testPath);
}

/** Hooks stand in for the events that Jest 29 lacks, and cannot be added once the tests have started. */
function addHooks(): void {
  (require("../jest-internals/clock") as typeof import("../jest-internals/clock")).watchTheClock();
  (
    require("../jest-internals/lifecycle") as typeof import("../jest-internals/lifecycle")
  ).lifecycle();
}

/** It is not enumerable until then, since `jest.resetModules()` reads every global that is. */
function defineOnFirstUse(name: "assert" | "deny"): void {
  const set = (value: unknown): void => {
    const plain = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(globalThis, name, plain);
  };
  const get = (): unknown => {
    const runtime = loadRuntime();
    // An alias in the settings may have taken the name by now.
    if (Object.getOwnPropertyDescriptor(globalThis, name)?.get === get) set(runtime[name]);
    return globalThis[name];
  };
  Object.defineProperty(globalThis, name, { get, set, enumerable: false, configurable: true });
}

function pickTests(terms: string, file: string | undefined): void {
  const { selectTests } =
    require("../jest-internals/test-tree") as typeof import("../jest-internals/test-tree");
  const { selectorFor } = outsideSandbox(({ loadPicking }: Outside) => loadPicking());
  if (file && selectTests(selectorFor(terms, file))) return;
  throw new Error(
    "WRONG_TEST needs Jest 30 and its default runner, jest-circus. " +
      "Upgrade, or unset it and use jest -t.",
  );
}
