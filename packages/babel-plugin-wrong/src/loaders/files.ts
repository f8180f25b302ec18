/** What the loaders share: which files they rewrite, and with which of the plugin's options. */
import { dirname, sep } from "node:path";
import type { Options } from "../plugin/options";
import { readSettings } from "../runtime/settings/read";

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** A linked install puts our own code outside node_modules. */
const OWN_FOLDER = dirname(__dirname) + sep;

export const isUsersScript = (path: string): boolean =>
  SCRIPT.test(path) && !/[\\/]node_modules[\\/]/.test(path) && !path.startsWith(OWN_FOLDER);

/**
 * The options that a file's `.wrong` settings stand for. Unlike under the presets, a global `assert`
 * is not ours: under Vitest it is chai's.
 */
export function optionsFor(path: string): Options {
  const { known, aliases } = readSettings(dirname(path), process.env);
  return {
    globals: aliases.map(({ name }) => name),
    nodeAssert: known.nodeAssert === true,
    explainExpect: known.explainExpect === true,
  };
}
