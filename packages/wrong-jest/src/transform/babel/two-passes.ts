/**
 * The stock plugins among our defaults are for Babel 7, and Babel 8 refuses them. So Babel 8 runs our
 * own plugins, the user's config and coverage, and only parses the rest. Our Babel 7 compiles that.
 */
import type * as Babel from "@babel/core";
import type { Compiled } from "babel-plugin-wrong/internal/transform";
import { stacklessError } from "../../shared/stackless-error";
import { presetOf, type Defaults } from "./defaults";
import { besideBabelJest } from "./peers";

export interface Passes {
  /** Options for babel-jest, and the preset to put after the user's. */
  options: Babel.TransformOptions & { excludeJestPreset?: boolean };
  preset: Babel.PluginItem;
  finish?(first: Compiled): Compiled;
}

export function inTwoPasses(
  defaults: Defaults,
  filename: string,
  options: Passes["options"],
): Passes {
  const { own, stock, syntax, sourceType, hasModulesPlugin } = defaults;
  if (hasModulesPlugin && syntax.includes("typescript")) {
    // Imports of types must go before imports become `require`.
    throw stacklessError(
      `${filename} is TypeScript, which your Babel 8 config does not compile. ` +
        "Install @babel/preset-typescript, and add it to that config's presets.",
    );
  }
  // `jest.mock` is hoisted by the pass that turns imports into `require`.
  const hoistsLater = !hasModulesPlugin && !options.excludeJestPreset;
  return {
    options: hoistsLater ? { ...options, excludeJestPreset: true } : options,
    preset: presetOf(own, defaults),
    finish(first) {
      const { transformSync } = require("@babel/core") as typeof Babel;
      const hoisting = hoistsLater ? [besideBabelJest("babel-preset-jest")] : [];
      return transformSync(first.code, {
        filename,
        babelrc: false,
        configFile: false,
        compact: false,
        sourceType: hasModulesPlugin ? "unambiguous" : sourceType,
        presets: [presetOf(stock, defaults), ...hoisting],
        inputSourceMap: first.map as Babel.TransformOptions["inputSourceMap"],
        sourceMaps: "both",
      }) as Compiled;
    },
  };
}
