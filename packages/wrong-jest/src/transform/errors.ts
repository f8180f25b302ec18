/** Errors that name a remedy, in place of the compilers' own. */
import { parseSource, placesIn, type Place } from "babel-plugin-wrong/internal/transform";
import { stacklessError } from "../shared/stackless-error";

const OVERFLOW = /call stack (?:exhausted|size exceeded)|failed to deserialize program/i;

/** No compiler runs out of stack on a tree that is less deep than this. */
const SHALLOW = 150;

/**
 * The compilers recurse. A plugin that loops, or that was built for another SWC, fails in the same
 * words, so the file's tree must bear them out.
 */
export function explainDepth(error: unknown, source: string, file: string): unknown {
  if (!(error instanceof Error) || !OVERFLOW.test(error.message)) return error;
  if (!isDeep(source, file)) return error;
  return stacklessError(
    `${file} nests too deeply to be compiled. Split its deepest expression into several.`,
  );
}

function isDeep(source: string, file: string): boolean {
  const hasAbove = (count: number, { parent }: Place): boolean =>
    count === 0 || (parent !== undefined && hasAbove(count - 1, parent));
  try {
    const { program } = parseSource(source, file);
    return placesIn(program, Object.keys).some((place) => hasAbove(SHALLOW, place));
  } catch (error) {
    return error instanceof RangeError;
  }
}
