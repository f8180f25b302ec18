/** Rewrites claims from source to source, for compilers that cannot run the plugin themselves. */
import { mayHoldClaims, type Options } from "../plugin/options";
import type { SourceMap } from "./maps";
import { mentionsIn } from "./mentions";

export { composeMaps, inlineMap, takeMap, type SourceMap } from "./maps";

export interface Rewritten {
  code: string;
  /** Leads to `filename`, or, if the text named a source map of its own, to that map's sources. */
  map: SourceMap;
  /** True when other files can import something from this one. */
  hasExports: boolean;
}

/**
 * Runs the plugin on a file's text. Types, JSX, decorators and comments stay as they are written,
 * and everything stays on its line.
 *
 * Returns nothing for a file that holds no claim, or that cannot be parsed; `onUnparsed` is told of
 * the latter. Throws the plugin's own errors, such as that for a block given to `node:assert`.
 */
export function rewriteSource(
  code: string,
  filename: string,
  options: Options = {},
  onUnparsed?: (reason: string) => void,
): Rewritten | undefined {
  if (!mayHoldClaims(code, options)) return undefined;
  const mentions = mentionsIn(code, options);
  if (mentions.length === 0) return undefined;
  // Babel's parser and scope analysis are slow to load.
  const { rewrite } = require("./rewrite") as typeof import("./rewrite");
  return rewrite(code, filename, options, mentions, onUnparsed);
}

/** A file's syntax tree, without its compiler's config. The parser is loaded on the first call. */
export const parseSource: typeof import("./parse").parse = (...args) =>
  (require("./parse") as typeof import("./parse")).parse(...args);
