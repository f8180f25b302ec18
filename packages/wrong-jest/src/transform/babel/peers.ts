/** Finds babel-jest, and the Babel that it runs, which may be another than the one beside us. */
import type * as Babel from "@babel/core";
import type BabelJest from "babel-jest";
import { createRequire } from "node:module";

/** The project's own comes first: under pnpm, only that one runs the project's Babel. */
function findBabelJest(): string {
  try {
    const manifest = require.resolve("babel-jest/package.json", { paths: [process.cwd()] });
    if (/^(?:29|30)\./.test((require(manifest) as { version: string }).version)) return manifest;
  } catch {
    // The project has none.
  }
  return require.resolve("babel-jest/package.json");
}

export const besideBabelJest = createRequire(findBabelJest());

export const babelJest = besideBabelJest("./") as typeof BabelJest;

/** babel-jest 29 hands the option `excludeJestPreset` on to Babel, which refuses it. */
export const canExcludeJestPreset = !besideBabelJest("./package.json").version.startsWith("29.");

export const babel = besideBabelJest("@babel/core") as typeof Babel & {
  loadOptionsSync: typeof Babel.loadOptions;
  loadOptionsAsync(options: Babel.TransformOptions): Promise<object | null>;
};
