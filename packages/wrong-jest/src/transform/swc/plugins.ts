/** Adds Wrong's plugin to the SWC options for one file. */
import type { Options } from "@swc/core";
import type { Options as PluginOptions } from "babel-plugin-wrong/internal/transform";

type Plugins = [string, object][];

/** The preset's options for the plugin, and those of the user's own entry for it. */
export function withUsers(ours: Required<PluginOptions>, { jsc }: Options): PluginOptions {
  const given: PluginOptions =
    jsc?.experimental?.plugins?.find(([name]) => isOurs(name))?.[1] ?? {};
  const modules = ours.modules.concat(given.modules ?? []);
  return { ...ours, ...given, modules, globals: ours.globals.concat(given.globals ?? []) };
}

/** `cacheRoot` is for compiled plugins. Its default is a `.swc` folder in the user's project. */
export function withPlugin(options: Options, ours: Plugins, cacheRoot: string): Options {
  const others = options.jsc?.experimental?.plugins?.filter(([name]) => !isOurs(name)) ?? [];
  const experimental = {
    cacheRoot,
    // It shows our plugin the types as written, but it would move the other plugins too.
    ...(others.length === 0 && ours.length > 0 && { runPluginFirst: true }),
    ...options.jsc?.experimental,
    plugins: [...ours, ...others],
  };
  return { ...options, jsc: { ...options.jsc, experimental } };
}

/** The package, or a file in it. */
const isOurs = (plugin: string): boolean => plugin.split(/[\\/]/).includes("swc-plugin-wrong");
