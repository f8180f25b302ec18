/** Adds Wrong's plugin to the SWC options for one file. */
import type { Options } from "@swc/core";
import {
  mayHoldClaims,
  type Options as PluginOptions,
} from "babel-plugin-wrong/internal/transform";

type Plugins = [string, object][];

interface Ours {
  wasm: string;
  options: Required<PluginOptions>;
  /** Where SWC keeps compiled plugins. Its default is a `.swc` folder in the user's project. */
  cacheRoot: string;
}

export function withPlugin(options: Options, source: string, ours: Ours): Options {
  const listed: Plugins = options.jsc?.experimental?.plugins ?? [];
  const others = listed.filter(([name]) => !isOurs(name));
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

/** The package, or a file in it. */
const isOurs = (plugin: string): boolean => plugin.split(/[\\/]/).includes("swc-plugin-wrong");
