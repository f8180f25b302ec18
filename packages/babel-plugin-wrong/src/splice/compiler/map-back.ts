/** Gives a compiler's output a source map that leads to the user's own text. */
import type { Claims, Mapped } from "..";
import { composeMaps, inlineMap, takeMap, type SourceMap } from "../maps";
import type { Compiled } from "./steps";

function partsOf(output: Compiled): { code: string; map?: SourceMap; isInline: boolean } {
  const { code, map: inline } = takeMap(output.code);
  const map = (
    typeof output.map === "string" && output.map ? JSON.parse(output.map) : output.map || inline
  ) as SourceMap | undefined;
  return { code, map, isInline: inline !== undefined };
}

/** Debuggers read only the comment. */
const withMap = (code: string, map: SourceMap, isInline: boolean): Compiled => ({
  code: isInline ? inlineMap(code, map) : code,
  map,
});

/** Writes the claims' edits into the output for the user's own text, if they fit there. */
export function withClaims(output: Compiled, claims: Claims): Compiled | undefined {
  const { code, map, isInline } = partsOf(output);
  const edited = map && claims.inOutput({ code, map });
  return edited && { ...output, ...withMap(edited.code, edited.map, isInline) };
}

/** Composes the output's map with that of its input, so that it leads to the user's own text. */
export function mappedBack(output: Compiled, input: Mapped): Compiled {
  const { code, map: theirs, isInline } = partsOf(output);
  if (!theirs) {
    // Jest takes an output without a map to be laid out as its input was.
    const keepsLines = countLines(code) === countLines(input.code);
    return keepsLines ? { ...output, map: input.map } : output;
  }
  // The compiler may have read our map from the text. One that bundles has several sources.
  const content = theirs.sourcesContent?.[0];
  const leadsBack = content && content === input.map.sourcesContent?.[0];
  if (leadsBack || theirs.sources?.length !== 1) return output;

  return { ...output, ...withMap(code, composeMaps(theirs, input.map), isInline) };
}

const countLines = (text: string): number => text.trimEnd().split("\n").length;
