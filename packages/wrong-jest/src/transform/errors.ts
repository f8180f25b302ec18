import { stacklessError } from "../shared/stackless-error";

const OVERFLOW = /call stack (?:exhausted|size exceeded)|failed to deserialize program/i;

/** Both compilers recurse, and their own words for running out of stack name no remedy. */
export function explainDepth(error: unknown, file: string): unknown {
  if (!(error instanceof Error) || !OVERFLOW.test(error.message)) return error;
  return stacklessError(
    `${file} nests too deeply to be compiled. Split its deepest expression into several.`,
  );
}
