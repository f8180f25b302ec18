/** Jest's `filter`: keeps the test files that `WRONG_TEST` names. */
import { jestVersion } from "../../reporter/jest-modules";
import { keepNamedFiles } from "./run";

export = (paths: string[]): { filtered: unknown[] } => {
  const kept = keepNamedFiles(paths);
  return { filtered: jestVersion.startsWith("29.") ? kept.map((test) => ({ test })) : kept };
};
