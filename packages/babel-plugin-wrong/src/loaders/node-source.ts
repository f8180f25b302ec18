/** The text that Node's loaders should see for a file. */
import fs from "node:fs";
import { basename } from "node:path";
import { claimsIn, inlineMap, type Claims } from "../splice";
import { isUsersScript, optionsFor } from "./files";
import { adaptTsNode } from "./ts-node";

export interface Replacement {
  path: string;
  original: string;
  /** With its source map in a comment. */
  rewritten: string;
  claims: Claims;
}

// A test may mock `fs` and then load a module.
const { readFileSync } = fs;

/** Several hooks may ask for one file in a row. */
let last: Replacement | undefined;

/** Returns nothing for a file that holds no claim, or that is not on the disk. */
export function replacementFor(path: string): Replacement | undefined {
  const original = isUsersScript(path) ? read(path) : undefined;
  if (original === undefined) return undefined;
  adaptTsNode(replacementFor);
  if (last?.path === path && last.original === original) return last;
  const claims = claimsIn(original, path, optionsFor(path));
  if (!claims) return undefined;
  const result = claims.inSource();
  // Node reads a source as an address, and Playwright as a path. A relative one suits both.
  const own = `./${basename(path).replace(/[#%?]/g, encodeURIComponent)}`;
  const sources = result.map.sources.map((each) => (each === path ? own : each));
  last = { path, original, claims, rewritten: inlineMap(result.code, { ...result.map, sources }) };
  return last;
}

/**
 * Passes each text that `fs.readFileSync` reads through `replace`. This is the only way to come before
 * a loader that reads and compiles in one step. Returns a function that cancels it.
 */
export function replaceReads(replace: (path: unknown, text: string) => string): () => void {
  const before = fs.readFileSync;
  const read = ((...args: Parameters<typeof before>) => {
    const content = before(...args);
    return typeof content === "string" ? replace(args[0], content) : content;
  }) as typeof before;
  fs.readFileSync = read;
  return () => {
    if (fs.readFileSync === read) fs.readFileSync = before;
  };
}

/** The same for one read of one file. It must be cancelled before any of the file's code runs. */
export function replaceNextRead(found: Replacement, replacement = found.rewritten): () => void {
  const cancel = replaceReads((path, text) => {
    if (path !== found.path) return text;
    cancel();
    return isOriginal(text, found) ? replacement : text;
  });
  return cancel;
}

function read(path: string): string | undefined {
  try {
    return withoutMark(readFileSync(path, "utf8"));
  } catch {
    // Node will say why, unless another loader supplies the file.
    return undefined;
  }
}

const withoutMark = (text: string): string => text.replace(/^\uFEFF/, "");

/** True when no other loader has changed or supplied this source. */
export function isOriginal(source: unknown, { original }: Replacement): boolean {
  if (source == null) return false;
  return withoutMark(textOf(source)) === original;
}

export const textOf = (source: unknown): string =>
  typeof source === "string" ? source : new TextDecoder().decode(source as Uint8Array);
