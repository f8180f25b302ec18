/** What the loaders share: which files they rewrite, and with which of the plugin's options. */
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Options } from "../plugin/options";
import { readSettings } from "../runtime/settings/read";
import { environment } from "../runtime/shared/platform";

/** The path of a JavaScript or TypeScript file outside node_modules. */
export const SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.(?:[cm]?[jt]s|[jt]sx)$/s;

/** A linked install puts our own code outside node_modules. */
const OWN_FOLDER = dirname(__dirname) + sep;

export const isUsersScript = (path: string): boolean =>
  SCRIPT.test(path) && !path.startsWith(OWN_FOLDER);

/**
 * The options that a file's `.wrong` settings stand for. Unlike under the presets, a global `assert`
 * is not ours: under Vitest it is chai's.
 */
export function optionsFor(path: string): Options {
  const { known, aliases } = readSettings(dirname(path), environment() ?? {});
  return {
    globals: aliases.map(({ name }) => name),
    nodeAssert: known.nodeAssert === true,
    explainExpect: known.explainExpect === true,
    runtime: runtimeFrom(path),
  };
}

/**
 * How a file can import this copy of the runtime, even if its package does not depend on Wrong.
 * A relative path serves both `import` and `require`, unless it is read differently as an address.
 */
function runtimeFrom(path: string): string | undefined {
  const way = relative(dirname(path), join(OWN_FOLDER, "runtime/index.js"));
  return isAbsolute(way) || /[#%?]/.test(way) ? undefined : `./${way.replaceAll(sep, "/")}`;
}
