import { presetFor } from "./files";

// Spelt out, so that Node finds the names when an ES module imports them.
const { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest } =
  presetFor("babel");

export = { transform, transformIgnorePatterns, setupFilesAfterEnv, reporters, ...rest };
