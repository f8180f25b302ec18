/** Errors that name a remedy, in place of the compilers' own. */
import { stacklessError } from "../shared/stackless-error";
import { outlineOf } from "./outline";

const OVERFLOW = /call stack (?:exhausted|size exceeded)|failed to deserialize program/i;

/** Neither compiler runs out of stack on a tree that is less deep than this. */
const SHALLOW = 150;

/**
 * Both compilers recurse. A plugin that loops, or that was built for another SWC, fails in the same
 * words, so the file's tree must bear them out.
 */
export function explainDepth(error: unknown, source: string, file: string): unknown {
  if (!(error instanceof Error) || !OVERFLOW.test(error.message)) return error;
  if ((outlineOf(source, file)?.depth ?? 0) < SHALLOW) return error;
  return stacklessError(
    `${file} nests too deeply to be compiled. Split its deepest expression into several.`,
  );
}

export const parameterDecoratorsError = (file: string): Error =>
  stacklessError(
    `${file} has a decorator on a parameter, which standard decorators do not allow. ` +
      'Set "experimentalDecorators": true in the compilerOptions of tsconfig.json ' +
      '(and "allowJs": true, for a JavaScript file).',
  );
