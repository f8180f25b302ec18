/** The parts of a Jest config that Wrong touches, and the preset that a config names. */
import { isAbsolute } from "node:path";
import { findModule, jestMajor, loadModuleSync } from "../jest-internals/resolving";

/** A module's name, alone or with its options. */
export type ModuleSetting = string | [name: string, options?: Record<string, unknown>];

export interface JestConfig {
  rootDir?: string;
  preset?: string | null;
  resolver?: string | null;
  transform?: Record<string, ModuleSetting>;
  setupFilesAfterEnv?: string[];
  reporters?: ModuleSetting[];
  projects?: (string | JestConfig)[];
}

const EXTENSIONS = [".json", ".js", ".cjs", ".mjs"];

/**
 * Jest merges a preset in after `withWrong` has run, and only in an async function. So the preset
 * is read here too. `roots` are the folders that may be the config's `rootDir`.
 */
export function loadPreset(preset: JestConfig["preset"], roots: string[]): JestConfig {
  if (!preset) return {};
  for (const basedir of roots) {
    for (const name of modulesOf(preset)) {
      const path = findModule(name, { basedir, extensions: EXTENSIONS });
      if (path) return (loadModuleSync(path) ?? {}) as JestConfig;
    }
  }
  throw new Error(
    `withWrong cannot find the preset "${preset}" from ${roots[0]}. ` +
      "Install it, or give the config an absolute rootDir: { rootDir: __dirname }.",
  );
}

/** An absolute path names the preset's folder in Jest 29, and its file in the later Jests. */
function modulesOf(preset: string): string[] {
  const inFolder = `${preset}/jest-preset`;
  if (preset.startsWith(".")) return [preset];
  if (!preset.startsWith("<rootDir>") && !isAbsolute(preset)) return [inFolder];
  return jestMajor() < 30 ? [inFolder] : [preset, inFolder];
}
