/** Jest's `filter`: keeps the test files that `WRONG_TEST` names. */
import { asFiltered } from "../jest-internals/jest-modules";
import { keepNamedFiles } from "./missed-terms";

export = (paths: string[]): { filtered: unknown[] } => ({
  filtered: asFiltered(keepNamedFiles(paths)),
});
