/** The text that Node's loaders should see for a file. */
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { claimsIn, inlineMap, type Claims } from "../source";
import { isUsersScript, optionsFor } from "./files";
import { adaptTsNode } from "./ts-node";

export interface Replacement {
  original: string;
  /** With its source map in a comment. */
  rewritten: string;
  claims: Claims;
}

// A test may mock `fs` and then load a module.
const { readFileSync } = fs;

/** Several hooks may ask for one file in a row. */
let last: (Replacement & { path: string }) | undefined;

/** Returns nothing for a file that holds no claim, or that is not on the disk. */
export function replacementFor(path: string): Replacement | undefined {
  const original = isUsersScript(path) ? read(path) : undefined;
  if (original === undefined) return undefined;
  adaptTsNode(replacementFor);
  if (last?.path === path && last.original === original) return last;
  const claims = claimsIn(original, path, optionsFor(path));
  if (!claims) return undefined;
  const result = claims.inSource();
  // A source is an address, in which `#`, `?` and `%` have meanings.
  const sources = result.map.sources.map((each) =>
    each === path ? pathToFileURL(path).href : each,
  );
  last = { path, original, claims, rewritten: inlineMap(result.code, { ...result.map, sources }) };
  return last;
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
