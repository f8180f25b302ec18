/** The SWC options for one file: our defaults, the user's over them, and then our plugin. */
import type { CallerTransformOptions } from "@jest/transform";
import type { Options, ParserConfig } from "@swc/core";
import {
  mayHoldClaims,
  type Options as PluginOptions,
} from "babel-plugin-wrong/internal/transform";
import { jsxRuntimeOf } from "./jsx";
import { readOptions, readSwcrc } from "./swcrc";

type Plugins = [string, object][];

export function usersOptions(inline: Options, file: string, root: string): Options {
  const { configFile, swcrc = true } = inline;
  const stored =
    typeof configFile === "string"
      ? readOptions(configFile, file)
      : swcrc
        ? readSwcrc(file, root)
        : {};
  return { ...merge(stored, inline), swcrc: false, configFile: false };
}

export function withDefaults(
  users: Options,
  source: string,
  file: string,
  { supportsStaticESM, supportsDynamicImport }: CallerTransformOptions,
): Options {
  const isTypeScript = /\.(?:[cm]?ts|tsx)$/.test(file);
  const syntax = isTypeScript ? "typescript" : (users.jsc?.parser?.syntax ?? "ecmascript");
  const hasJsx = !/\.[cm]?ts$/.test(file);
  const parser: ParserConfig =
    syntax === "typescript"
      ? { syntax, tsx: hasJsx, decorators: true }
      : ({
          syntax,
          jsx: true,
          decorators: true,
          explicitResourceManagement: true,
          autoAccessors: true,
        } as ParserConfig);

  const { decoratorVersion, legacyDecorator, react } = users.jsc?.transform ?? {};
  const hasOwnDecorators = decoratorVersion || legacyDecorator || users.jsc?.parser?.decorators;
  const defaults: Options = {
    // A script stays in sloppy mode, as it does under plain Jest.
    isModule: supportsStaticESM || /\bimport\s*\(/.test(source) ? true : "unknown",
    module: { type: "commonjs", ignoreDynamic: supportsDynamicImport },
    jsc: {
      parser,
      transform: {
        ...(!react && { react: { runtime: jsxRuntimeOf(source) } }),
        ...(!hasOwnDecorators && { decoratorVersion: "2022-03" }),
      },
    },
  };
  const options = merge(defaults, users);
  if (users.jsc?.parser?.syntax !== syntax) options.jsc!.parser = parser;
  else if (syntax === "typescript") Object.assign(options.jsc!.parser!, { tsx: hasJsx });
  return options;
}

interface Ours {
  wasm: string;
  options: Required<PluginOptions>;
  /** Where SWC keeps compiled plugins. Its default is a `.swc` folder in the user's project. */
  cacheRoot: string;
}

export function withPlugin(options: Options, source: string, ours: Ours): Options {
  const listed: Plugins = options.jsc?.experimental?.plugins ?? [];
  const others = listed.filter(([name]) => !name.includes("swc-plugin-wrong"));
  const given: PluginOptions = listed.find((entry) => !others.includes(entry))?.[1] ?? {};
  const merged = {
    ...ours.options,
    ...given,
    modules: ours.options.modules.concat(given.modules ?? []),
    globals: ours.options.globals.concat(given.globals ?? []),
  };
  // Crossing into wasm and back doubles the time that a file takes.
  const isNeeded = mayHoldClaims(source, merged);
  const plugins: Plugins = isNeeded ? [[ours.wasm, merged], ...others] : others;

  const experimental = {
    cacheRoot: ours.cacheRoot,
    // It shows our plugin the types as written, but it would move the other plugins too.
    ...(others.length === 0 && isNeeded && { runPluginFirst: true }),
    ...options.jsc?.experimental,
    plugins,
  };
  return { ...options, jsc: { ...options.jsc, experimental } };
}

function merge<Value>(under: Value, over: Value): Value {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(over)) return over ?? under;
  const merged: Record<string, unknown> = isRecord(under) ? { ...under } : {};
  for (const [key, value] of Object.entries(over)) merged[key] = merge(merged[key], value);
  return merged as Value;
}
