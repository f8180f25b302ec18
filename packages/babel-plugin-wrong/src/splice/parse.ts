/** Parses a file without its compiler's config, by trying each dialect that its name allows. */
import { parse as babelParse, type ParserOptions, type ParserPlugin } from "@babel/parser";
import type * as t from "@babel/types";
import { extname } from "node:path";

/** `<T>x` is a cast in a `.ts` file, though some compilers can be told to read JSX there. */
const TYPESCRIPT: ParserPlugin[][] = [["typescript"], ["typescript", "jsx"]];
/** Flow reads `f<T>()` as a call in a file that says `@flow`, or in all files if it is told to. */
const JAVASCRIPT: ParserPlugin[][] = [
  ["jsx", "flow"],
  ["jsx", ["flow", { all: true }]],
];

/** Other files are not tried: a `.vue` file can pass for JSX, and CoffeeScript for JavaScript. */
const LANGUAGES: Record<string, ParserPlugin[][]> = {
  ".ts": TYPESCRIPT,
  ".mts": TYPESCRIPT,
  ".cts": TYPESCRIPT,
  ".tsx": [["typescript", "jsx"]],
  ".js": JAVASCRIPT,
  ".mjs": JAVASCRIPT,
  ".cjs": JAVASCRIPT,
  ".jsx": JAVASCRIPT,
  "": JAVASCRIPT,
};

const PROPOSALS: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "deprecatedImportAssert",
  "exportDefaultFrom",
  "sourcePhaseImports",
];

const OPTIONS: ParserOptions = {
  allowNewTargetOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createParenthesizedExpressions: true,
  errorRecovery: true,
};

/** Babel objects to these and tsc may not. The tree is right in spite of them. */
const HARMLESS = new Set(["UnsupportedParameterDecorator", "DeclarationMissingInitializer"]);

/** Throws the error of the likeliest dialect when none fits. */
export function parse(code: string, filename: string): t.File {
  const languages = LANGUAGES[extname(filename)];
  if (!languages) throw new Error(`${extname(filename)} files are not JavaScript or TypeScript`);
  // As a comment of the same length, a hashbang may follow a byte order mark.
  const text = code.replace(/^(\uFEFF?)#!/, "$1//");

  let firstError: unknown;
  for (const dialect of dialectsOf(languages)) {
    try {
      const file = babelParse(text, { ...OPTIONS, ...dialect });
      const error = file.errors?.find(({ reasonCode }) => !HARMLESS.has(reasonCode));
      if (!error) return file;
      firstError ??= error;
    } catch (error) {
      firstError ??= error;
    }
  }
  throw firstError;
}

/** A compiler's output, which the engine is about to run. Returns nothing if it is not plain JavaScript. */
export function parseCompiled(code: string): t.File | undefined {
  try {
    return babelParse(code, { ...OPTIONS, errorRecovery: false, sourceType: "unambiguous" });
  } catch {
    return undefined;
  }
}

function* dialectsOf(languages: ParserPlugin[][]): Generator<ParserOptions> {
  for (const sourceType of ["module", "script"] as const) {
    for (const language of languages) {
      for (const decorators of ["decorators", "decorators-legacy"] as const) {
        yield { sourceType, plugins: [...language, decorators, ...PROPOSALS] };
      }
    }
  }
}

export const isTypeScript = (filename: string): boolean =>
  LANGUAGES[extname(filename)]?.[0]?.includes("typescript") ?? false;
