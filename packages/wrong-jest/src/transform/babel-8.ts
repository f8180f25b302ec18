/**
 * Our defaults are plugins for Babel 7, which Babel 8 refuses. So Babel 8 runs Wrong's plugin, the
 * user's config and coverage, and only parses the rest. Our own Babel 7 then compiles that.
 */
import type * as Babel from "@babel/core";
import type { TransformedSource } from "@jest/transform";
import { stacklessError } from "../shared/stackless-error";
import type { Defaults } from "./babel-defaults";
import { besideBabelJest } from "./babel-peers";

export interface Passes {
  /** Options for babel-jest, and the preset to put after the user's. */
  options: Babel.TransformOptions & { excludeJestPreset?: boolean };
  preset: Babel.PluginItem;
  finish(first: TransformedSource): TransformedSource;
}

export function inTwoPasses(
  { plugins, syntax, sourceType, hasModulesPlugin }: Defaults,
  filename: string,
  options: Passes["options"],
): Passes {
  if (hasModulesPlugin && syntax.includes("typescript")) {
    // Imports of types must go before imports become `require`.
    throw stacklessError(
      `${filename} is TypeScript, which your Babel 8 config does not compile. ` +
        "Install @babel/preset-typescript, and add it to that config's presets.",
    );
  }
  // `jest.mock` is hoisted by the pass that turns imports into `require`.
  const hoistsLater = !hasModulesPlugin && !options.excludeJestPreset;
  const parser: Babel.PluginObj = {
    manipulateOptions: (_, parserOptions: { plugins: string[] }) =>
      void parserOptions.plugins.push(...syntax),
    visitor: {},
  };
  return {
    options: hoistsLater ? { ...options, excludeJestPreset: true } : options,
    preset: () => ({ plugins: [parser], ...(sourceType && { sourceType }) }),
    finish(first) {
      const { transformSync } = require("@babel/core") as typeof Babel;
      return transformSync(first.code, {
        filename,
        babelrc: false,
        configFile: false,
        compact: false,
        sourceType: hasModulesPlugin ? "unambiguous" : sourceType,
        presets: [{ plugins }, ...(hoistsLater ? [besideBabelJest("babel-preset-jest")] : [])],
        inputSourceMap: first.map as Babel.TransformOptions["inputSourceMap"],
        sourceMaps: "both",
      }) as TransformedSource;
    },
  };
}
