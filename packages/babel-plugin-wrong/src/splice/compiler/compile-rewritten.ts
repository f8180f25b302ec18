/** Has the user's transformer or loader compile a file with claims, while its errors are those of the user's text. */
import { stripVTControlCharacters } from "node:util";
import type { Claims, Rewritten } from "..";
import { inlineMap } from "../maps";
import { mappedBack, withClaims } from "./map-back";
import type { Compiled, Pending, Steps } from "./steps";
import { unchecked } from "./unchecked";

/** Whether the transformer runs TypeScript's compiler, and if so whether it checks types. */
export type TypeScriptUse = "checks" | "transpiles" | undefined;

interface Compiler {
  compile(text: string): Pending;
  typeScript: TypeScriptUse;
  /** True when the transformer adds the counters for coverage itself. */
  instruments: boolean;
  /** Told why the file will run as the user wrote it, without parts. */
  onRefused?(reason: string): void;
}

/** The start of a site string. It has a backslash before it if the file itself became a string. */
const SITE = /(?<!\\)["'`]wrong:\d/;

const holdsSites = (output: Compiled | undefined): boolean => SITE.test(output?.code ?? "");

/** `findClaims` gives nothing for a file that is to be compiled as it is. */
export function* compileRewritten(
  source: string,
  findClaims: () => Claims | undefined,
  compiler: Compiler,
): Steps {
  const { compile, onRefused } = compiler;
  // Coverage is counted by positions in the text that was compiled, so it needs the map beforehand.
  const textOf = ({ code, map }: Rewritten): string =>
    compiler.instruments ? inlineMap(code, map) : code;

  // TypeScript is slow on a rewritten text, and must see the user's for its errors anyway.
  let claims = compiler.typeScript ? undefined : findClaims();
  if (claims) {
    const rewritten = claims.inSource();
    try {
      const output = yield compile(textOf(rewritten));
      if (holdsSites(output)) return mappedBack(output, rewritten);
    } catch {
      // Its code frame would show our text. If the fault is the user's, the next step throws again.
    }
  }

  const asWritten = yield compile(source);
  // Parsing only now is quicker: each garbage collection while TypeScript works would copy our tree.
  if (compiler.typeScript) claims = findClaims();
  if (!claims) return asWritten;
  const edited = !compiler.instruments && withClaims(asWritten, claims);
  if (edited) return edited;

  const rewritten = claims.inSource();
  try {
    const input = unchecked(rewritten);
    const output = yield quietly(() => compile(textOf(input)));
    if (holdsSites(output)) return mappedBack(output, input);
    onRefused?.("this file's transformer ignores the text that it is given.");
  } catch (error) {
    const [first] = stripVTControlCharacters(String(error)).split("\n", 1);
    onRefused?.(`this file's transformer refused the rewritten claims: ${first}`);
  } finally {
    // A type checker remembers the last text, and would check this file's importers against ours.
    if (compiler.typeScript === "checks" && rewritten.hasExports)
      yield quietly(() => compile(source));
  }
  return asWritten;
}

/** The transformer has given its warnings about this file once already. */
function quietly(work: () => Pending): Pending {
  const streams = [process.stdout, process.stderr].map((stream) => [stream, stream.write] as const);
  for (const [stream] of streams) stream.write = () => true;
  try {
    return work();
  } finally {
    for (const [stream, write] of streams) stream.write = write;
  }
}
