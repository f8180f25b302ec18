/** What the presets hand to either plugin, and the cache key that follows from it. */
import { readSettings, type Options } from "babel-plugin-wrong/internal/transform";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { compiled } from "../shared/compiled-files";
import { markChanges, watchFolder } from "./settings-watch";

/** The key that `withWrong` adds to a transformer's own options. */
export interface OwnOptions {
  wrong?: { modules?: string[]; changes?: number };
}

/**
 * `given` is the object that Jest passed to `createTransformer`. Jest makes a transformer for each
 * test file, so an edit to `.wrong` is seen by the next.
 */
export function pluginOptions(given: OwnOptions): (file: string) => Required<Options> {
  markChanges(given);
  const byFolder = new Map<string, Required<Options>>();
  return (file) => {
    compiled.files.add(file);
    const folder = dirname(file);
    let options = byFolder.get(folder);
    if (!options) {
      byFolder.set(folder, (options = optionsOf(file, given)));
      watchFolder(folder, () => optionsOf(file, {}));
    }
    return options;
  };
}

function optionsOf(file: string, { wrong }: OwnOptions): Required<Options> {
  const { known, aliases } = readSettings(dirname(file), process.env);
  // A dependency may be unable to import the runtime, and its tests are not the user's.
  const isUsers = !file.includes(`${sep}node_modules${sep}`);
  return {
    modules: wrong?.modules ?? [],
    globals: ["assert", "deny", ...aliases.map(({ name }) => name)],
    nodeAssert: known.nodeAssert === true && isUsers,
    explainExpect: known.explainExpect === true && isUsers,
    runtime: "wrong-jest",
    strip: false,
    foreignAssert: false,
  };
}

export function hash(...parts: (string | Buffer)[]): string {
  const digest = createHash("sha1");
  for (const part of parts) digest.update(part).update("\0");
  return digest.digest("hex");
}

/** The Babel plugin, and the source rewrite that runs it. */
const PLUGIN_CODE = [".", "../splice", "../splice/compiler", "../protocol.js"].map((to) =>
  join(require.resolve("babel-plugin-wrong"), "..", to),
);

/** The compilers' cache keys leave out plugin code, and a git install changes it within a version. */
export function hashOfCode(...paths: string[]): string {
  const tsc = [join(__dirname, "tsc"), require.resolve("typescript/package.json")];
  const files = [__dirname, ...tsc, ...PLUGIN_CODE, ...paths].flatMap((path) => {
    if (/\.\w+$/.test(path)) return path;
    return readdirSync(path).flatMap((name) => (name.endsWith(".js") ? join(path, name) : []));
  });
  return hash(...files.map((file) => readFileSync(file)));
}
