export interface WithWrongOptions {
  /** Compiles the files that the config has no transformer for. The default is `"babel"`. */
  compiler?: "babel" | "swc";
  /** Your own modules that re-export Wrong's functions, spelt as they are imported. */
  modules?: string[];
}

/**
 * Adds Wrong to a Jest config that has a preset, transforms, reporters or projects of its own.
 * Like Jest, it also takes a promise of a config, or a function that returns one.
 */
export function withWrong<Config extends object>(
  config: Config,
  options?: WithWrongOptions,
): Config {
  // Every test file that imports a helper loads this module, and none of them needs that one.
  const { addWrong } = require("./merge") as typeof import("./merge");
  return addWrong(config, options) as Config;
}
