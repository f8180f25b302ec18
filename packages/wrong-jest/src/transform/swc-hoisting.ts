/** SWC hoists `jest.mock` only for the global `jest`, and not for one imported from @jest/globals. */
import type { TransformedSource } from "@jest/transform";

const UNHOISTED =
  /^\s*(?:\(0, )?_globals\d*\.jest\s*\.(?:mock|unmock|deepUnmock|(?:en|dis)ableAutomock)\(/m;
const IMPORT = /\bimport\s*\{[^}]*\}\s*from\s*["']@jest\/globals["']/g;
const SPECIFIER = /(?<=[{,]\s*)jest\s*(?:,|(?=\}))/;

/** Compiles such a file again with `jest` as a global, and then defines that global first. */
export function withHoisting(
  source: string,
  compile: (source: string) => TransformedSource,
): TransformedSource {
  const compiled = compile(source);
  if (!source.includes("@jest/globals") || !UNHOISTED.test(compiled.code)) return compiled;

  // Blanks in the source, and an addition to the output's first line, leave the source map true.
  const blank = (text: string): string => text.replace(/\S/g, " ");
  const again = compile(source.replace(IMPORT, (statement) => statement.replace(SPECIFIER, blank)));
  const code = again.code.replace(
    /^(?:"use strict";)?/,
    '$&var { jest } = require("@jest/globals");',
  );
  return { ...again, code };
}
