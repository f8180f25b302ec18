/** Loads our own code outside the test's sandbox: once per worker, and where no mock reaches it. */
import fs = require("node:fs");
import Module = require("node:module");

// Jest's `Module` extends Node's, and overrides its `createRequire`.
const NodeModule = Object.getPrototypeOf(Module) as Partial<typeof Module>;

// The bundles that hold this code are one folder below dist too.
const load = NodeModule.createRequire?.(__filename) ?? require;
const OUTSIDE = "../setup/outside.js";

// Node's loader calls these, and `jest.spyOn(fs, …)` changes the real module.
const { readFileSync, realpathSync } = fs;

/** Calls `use` with the exports of setup/outside.ts. It may load further modules. */
export function outsideSandbox<Exports, Result>(use: (exports: Exports) => Result): Result {
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, { readFileSync, realpathSync });
  try {
    return use(load(OUTSIDE) as Exports);
  } finally {
    Object.assign(fs, current);
  }
}
