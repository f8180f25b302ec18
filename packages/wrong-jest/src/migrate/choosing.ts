/** Which files the command takes, and how their runner reads each. */
import { lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { manifestIn, rootOf, type Runner, type Suite } from "./project/runner";
import { Stop } from "./project/stop";
import type { Setting } from "./source/plan";

/** A folder stands for the suite's files in it. A file is taken whether it is a test or not. */
export function chosenFiles(paths: string[], cwd: string, suite: Suite, runner: Runner): string[] {
  const chosen = paths.flatMap((given) => {
    const stats = statSync(resolve(cwd, given), { throwIfNoEntry: false });
    if (!stats) throw new Stop(`There is no file or folder "${given}".`);
    const path = realpathSync(resolve(cwd, given));
    if (!stats.isDirectory()) return [path];
    const inside = suite.files.filter((file) =>
      file.startsWith(path.endsWith(sep) ? path : path + sep),
    );
    if (inside.length > 0) return inside;
    throw new Stop(`${runner.name} runs no file in "${given}". To convert others, name each file.`);
  });
  const files = paths.length > 0 ? chosen : suite.files;
  if (files.length > 0) return [...new Set(files.map(pastLink))].sort();
  throw new Stop(
    `${runner.name} finds no test file. Give it its options after --, or name the files.`,
  );
}

/** A link must stay a link, and git must be asked about the file behind it. */
const pastLink = (path: string): string =>
  lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;

export function settingsFor(suite: Suite, runner: Runner): (path: string) => Setting {
  const isModuleFolder = new Map<string, boolean>();
  return (path) => {
    const folder = dirname(path);
    if (!isModuleFolder.has(folder)) {
      isModuleFolder.set(folder, manifestIn(rootOf(folder)).type === "module");
    }
    return {
      isVitest: runner.name === "vitest",
      isModule: isModuleFolder.get(folder)!,
      automocks: suite.automocked.some((root) => path.startsWith(root + sep)),
    };
  };
}
