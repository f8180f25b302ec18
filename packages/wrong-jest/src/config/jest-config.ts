/** The parts of a Jest config that Wrong touches, and the preset that a config names. */
import { createRequire } from "node:module";
import { isAbsolute, join } from "node:path";

/** A module's name, alone or with its options. */
export type ModuleSetting = string | [name: string, options?: Record<string, unknown>];

export interface JestConfig {
  rootDir?: string;
  preset?: string | null;
  transform?: Record<string, ModuleSetting>;
  setupFilesAfterEnv?: string[];
  reporters?: ModuleSetting[];
  projects?: (string | JestConfig)[];
}

const ENDINGS = ["", ".json", ".js", ".cjs", ".mjs"];

/** Jest merges a preset in after `withWrong` has run, so its transforms must be read here. */
export function loadPreset(preset: JestConfig["preset"], root: string): JestConfig {
  if (!preset) return {};
  const require = createRequire(join(root, "jest.config.js"));
  const name = preset.replace("<rootDir>", root);
  const isPath = name.startsWith(".") || isAbsolute(name);

  for (const candidate of ENDINGS.map((ending) => name + (isPath ? "" : "/jest-preset") + ending)) {
    let path: string;
    try {
      path = require.resolve(candidate);
    } catch {
      continue;
    }
    const loaded = require(path) as JestConfig & { default?: JestConfig };
    return loaded.default ?? loaded;
  }
  throw new Error(
    `withWrong cannot find the preset "${preset}" from ${root}. ` +
      "Install it, or give the config an absolute rootDir: { rootDir: __dirname }.",
  );
}
