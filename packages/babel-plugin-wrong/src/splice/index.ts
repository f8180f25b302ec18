/** Rewrites claims from source to source, for compilers that cannot run the plugin themselves. */
import type * as t from "@babel/types";
import { mayHoldClaims, type Options } from "../plugin/options";
import type { SourceMap } from "./maps";
import { mentionsIn } from "./mentions";

export { composeMaps, inlineMap, takeMap, type SourceMap } from "./maps";

export interface Mapped {
  code: string;
  map: SourceMap;
}

/** Its map leads to `filename`, or, if the text named a source map of its own, to that map's sources. */
export interface Rewritten extends Mapped {
  /** True when other files can import something from this one. */
  hasExports: boolean;
}

/** The plugin's edits to a file, and the two texts that they can be written into. */
export interface Claims {
  /** Types, JSX, decorators and comments stay as they are written, and everything stays on its line. */
  inSource(): Rewritten;
  /**
   * Takes what a compiler made of the file as it was written. Returns nothing if the compiler has
   * changed the shape of a claim, or if its map is too coarse to tell.
   */
  inOutput(output: Mapped): Mapped | undefined;
}

export interface ParseHints {
  /** What `parseSource` gave for this text, to save a second parse. It is edited. */
  tree?: t.File;
  onUnparsed?(reason: string): void;
}

/**
 * Runs the plugin on a file's text. Returns nothing for a file that holds no claim, or that cannot
 * be parsed. Throws the plugin's own errors, such as that for a block given to `node:assert`.
 */
export function claimsIn(
  code: string,
  filename: string,
  options: Options,
  hints: ParseHints = {},
): Claims | undefined {
  if (!mayHoldClaims(code, options)) return undefined;
  const mentions = mentionsIn(code, options);
  if (mentions.length === 0) return undefined;
  // Most files never need the parser or the plugin.
  const { rewrite } = require("./rewrite") as typeof import("./rewrite");
  return rewrite(code, filename, options, mentions, hints);
}

export const rewriteSource = (
  code: string,
  filename: string,
  options: Options = {},
  onUnparsed?: ParseHints["onUnparsed"],
): Rewritten | undefined => claimsIn(code, filename, options, { onUnparsed })?.inSource();

/** A file's syntax tree, without its compiler's config. The parser is loaded on the first call. */
export const parseSource: typeof import("./parse").parse = (...args) =>
  (require("./parse") as typeof import("./parse")).parse(...args);
