import { findSwc } from "../transform/swc/peers";
import { presetFor } from "./files";

// A missing peer is reported once, here, rather than by every test file.
try {
  findSwc();
} catch (error) {
  // Jest prints a preset's message and then its stack, which would say it again.
  throw Object.assign(error as Error, { stack: "" });
}

// Spelt out, so that Node finds the names when an ES module imports them.
const { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest } =
  presetFor("swc");

export = { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest };
