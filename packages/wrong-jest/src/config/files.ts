/** The files that a Jest config names. Absolute paths work under any package manager. */
import { join } from "node:path";

export type Compiler = "babel" | "swc";

export const SOURCE_PATTERN = "\\.(?:[cm]?[jt]s|[jt]sx)$";
export const SETUP = join(__dirname, "../setup/index.js");
export const REPORTER = join(__dirname, "../reporter/index.js");

export const transformerOf = (compiler: Compiler): string =>
  join(__dirname, `../transform/${compiler}.js`);

export interface Preset {
  transform: Record<string, string>;
  setupFilesAfterEnv: string[];
  reporters: string[];
}

export const presetFor = (compiler: Compiler): Preset => ({
  transform: { [SOURCE_PATTERN]: transformerOf(compiler) },
  setupFilesAfterEnv: [SETUP],
  reporters: [REPORTER],
});
