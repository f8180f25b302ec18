/** Jest's `filter`: keeps the test files that `WRONG_TEST` names. */
import { jestVersion } from "../jest-internals/jest-modules";
import { keepNamedFiles } from "./missed-terms";

export = (paths: string[]): { filtered: unknown[] } => {
  const kept = keepNamedFiles(paths);
  return { filtered: jestVersion.startsWith("29.") ? kept.map((test) => ({ test })) : kept };
};
