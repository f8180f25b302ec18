/** Loads our own modules outside the test's sandbox: once per worker, and past every mock. */
import fs from "node:fs";
import Module from "node:module";

// Jest's `Module` extends Node's, and overrides its `createRequire`.
const NodeModule = Object.getPrototypeOf(Module) as Partial<typeof Module>;
const load = NodeModule.createRequire?.(__filename) ?? require;

// Node's loader calls these, and `jest.spyOn(fs, …)` changes the real module.
const { readFileSync, realpathSync } = fs;

/** A relative `name` starts from this folder. */
export function requireOutside<Exports>(name: string): Exports {
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, { readFileSync, realpathSync });
  try {
    return load(name) as Exports;
  } finally {
    Object.assign(fs, current);
  }
}
