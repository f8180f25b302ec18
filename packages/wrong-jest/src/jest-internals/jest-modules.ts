/** Modules of the Jest that is running, which the project may be unable to reach by name. */
import { createRequire } from "node:module";

const requireFrom = (from: NodeJS.Require, name: string): NodeJS.Require =>
  createRequire(from.resolve(name));

export const requireInCore = requireFrom(requireFrom(require, "jest"), "@jest/core");

// Jest's reporters colour their PASS and FAIL labels as they load, and chalk ignores NO_COLOR.
if (process.env.NO_COLOR) requireFrom(requireInCore, "@jest/reporters")("chalk").level = 0;

export const jestReporters = requireInCore("@jest/reporters") as typeof import("@jest/reporters");

/** The list that a `filter` module returns. Jest 29 wants each path in an object. */
export function asFiltered(paths: string[]): unknown[] {
  const { version } = requireInCore("../package.json") as { version: string };
  return version.startsWith("29.") ? paths.map((test) => ({ test })) : paths;
}
