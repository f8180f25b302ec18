/** The files that a Jest config names. Absolute paths work under any package manager. */
import { join } from "node:path";
import { OWN_FOLDERS } from "../shared/call-sites";
import type { Compiler } from "../transform/presets-transformer";

export const SOURCE_PATTERN = "\\.(?:[cm]?[jt]s|[jt]sx)$";
export const SETUP = join(__dirname, "../setup/index.js");
export const REPORTER = join(__dirname, "../reporter/index.js");
export const WRAPPER = join(__dirname, "../transform/wrapper/index.js");
export const FALLBACK = join(__dirname, "../transform/fallback.js");

export const transformerOf = (compiler: Compiler): string =>
  join(__dirname, `../transform/${compiler}.js`);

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
