/** Makes a transformer's source map lead past the rewritten text, to the user's own. */
import type { TransformedSource } from "@jest/transform";
import {
  composeMaps,
  inlineMap,
  takeMap,
  type Rewritten,
  type SourceMap,
} from "babel-plugin-wrong/internal/transform";

export function mappedBack(output: TransformedSource, input: Rewritten): TransformedSource {
  const { code, map: inline } = takeMap(output.code);
  const theirs = (
    typeof output.map === "string" && output.map ? JSON.parse(output.map) : output.map || inline
  ) as SourceMap | undefined;

  if (!theirs) {
    // Jest takes an output without a map to be laid out as its input was.
    const keepsLines = countLines(code) === countLines(input.code);
    return keepsLines ? { ...output, map: input.map } : output;
  }
  // The transformer may have read our map from the text. One that bundles has several sources.
  const content = theirs.sourcesContent?.[0];
  const leadsBack = content && content === input.map.sourcesContent?.[0];
  if (leadsBack || theirs.sources?.length !== 1) return output;

  const map = composeMaps(theirs, input.map);
  // Debuggers read only the comment.
  return { ...output, code: inline ? inlineMap(code, map) : code, map };
}

const countLines = (text: string): number => text.trimEnd().split("\n").length;
