import { findSwc } from "../transform/swc-peers";
import { presetFor } from "./files";

// A missing peer is reported once, here, rather than by every test file.
findSwc();

// Spelt out, so that Node finds the names when an ES module imports them.
const { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest } =
  presetFor("swc");

export = { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest };
