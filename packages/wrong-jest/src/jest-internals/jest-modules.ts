/** Modules of the Jest that is running, which the project may be unable to reach by name. */
import { createRequire } from "node:module";
import { isColourRefused } from "../shared/colour";

type Reporters = typeof import("@jest/reporters");

const requireFrom = (from: NodeJS.Require, name: string): NodeJS.Require =>
  createRequire(from.resolve(name));

const inCore = requireFrom(requireFrom(require, "jest"), "@jest/core");

export const jestVersion = (inCore("../package.json") as { version: string }).version;

// Jest's reporters colour their PASS and FAIL labels as they load.
if (isColourRefused()) requireFrom(inCore, "@jest/reporters")("chalk").level = 0;

export const jestReporters = inCore("@jest/reporters") as Reporters;
