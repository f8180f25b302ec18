/** The files that a Jest config names. Absolute paths work under any package manager. */
import { dirname, join } from "node:path";

export type Compiler = "babel" | "swc";

export const SOURCE_PATTERN = "\\.(?:[cm]?[jt]s|[jt]sx)$";
export const SETUP = join(__dirname, "../setup/index.js");
export const REPORTER = join(__dirname, "../reporter/index.js");

export const transformerOf = (compiler: Compiler): string =>
  join(__dirname, `../transform/${compiler}.js`);

const OWN_FOLDERS = [__dirname, dirname(require.resolve("babel-plugin-wrong"))].map(dirname);

/** Jest turns each `/` of a pattern into the platform's separator. */
const asPattern = (folder: string): string =>
  `^${folder.replaceAll("\\", "/").replace(/[$()*+.?[\]^{|}]/g, "\\$&")}/`;

export interface Preset {
  transform: Record<string, string>;
  transformIgnorePatterns: string[];
  setupFilesAfterEnv: string[];
  reporters: string[];
}

export const presetFor = (compiler: Compiler): Preset => ({
  transform: { [SOURCE_PATTERN]: transformerOf(compiler) },
  // Jest's defaults, and our own code, which a linked install puts outside node_modules.
  transformIgnorePatterns: ["/node_modules/", "\\.pnp\\.[^/]+$", ...OWN_FOLDERS.map(asPattern)],
  setupFilesAfterEnv: [SETUP],
  reporters: [REPORTER],
  ...picking(),
});

/** Only Jest's main process, where the config is read, can tell that `WRONG_TEST` picked nothing. */
export function picking(): { filter?: string } {
  if (!process.env.WRONG_TEST) return {};
  return (
    require("../picking/missed-terms") as typeof import("../picking/missed-terms")
  ).pickingConfig();
}
