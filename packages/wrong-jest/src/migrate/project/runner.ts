/** The project's test runner: which one it is, and what the command asks of it. */
import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { jsonIn } from "./child";
import type { Job } from "./launch";
import { Stop } from "./stop";

export type RunnerName = "jest" | "vitest";

export interface Suite {
  /** The absolute paths of the files that the runner would run. */
  files: string[];
  /** The roots of the projects that have `automock` on. */
  automocked: string[];
  /** What to add, if Wrong is not set up for one of these files. */
  missingFor(files: string[]): string | undefined;
}

export interface Runner {
  name: RunnerName;
  suite(): Promise<Suite>;
  /** Runs these files, and writes the results in Jest's format to `answerFile`. */
  jobToRun(files: string[], answerFile: string): Job;
  /** Matches each line of its output that says that a file is done. */
  fileIsDone: RegExp;
}

export interface Manifest {
  type?: string;
  bin?: string | Record<string, string>;
  jest?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** A folder, and those above it. */
export function* upFrom(folder: string): Generator<string> {
  for (let at = folder; ; at = dirname(at)) {
    yield at;
    if (dirname(at) === at) return;
  }
}

export function rootOf(cwd: string): string {
  return [...upFrom(cwd)].find((folder) => existsSync(join(folder, "package.json"))) ?? cwd;
}

export const manifestIn = (folder: string): Manifest => jsonIn(join(folder, "package.json")) ?? {};

/** The first sign that names only one of the two decides: a config, the test script, a dependency. */
export function runnerNameIn(root: string): RunnerName {
  const { jest, scripts, dependencies, devDependencies } = manifestIn(root);
  const files = readdirSync(root);
  const signs: ((name: RunnerName) => boolean)[] = [
    (name) => (scripts?.test ?? "").split(/[^\w-]+/).includes(name),
    (name) =>
      files.some((file) => file.startsWith(`${name}.config.`)) || (name === "jest" && !!jest),
    (name) => name in { ...dependencies, ...devDependencies },
  ];
  const sign = signs.find((each) => each("jest") !== each("vitest"));
  return sign?.("vitest") ? "vitest" : "jest";
}

/** A module as the project would find it. */
export function resolveFrom(folder: string, name: string): string | undefined {
  try {
    return createRequire(join(folder, "package.json")).resolve(name);
  } catch {
    return undefined;
  }
}

export function binOf(name: RunnerName, root: string): string {
  const manifest = resolveFrom(root, `${name}/package.json`);
  if (!manifest) {
    throw new Stop(
      `Cannot find ${name} from ${root}. Install the project's packages, or name its runner with --runner.`,
    );
  }
  const { bin } = manifestIn(dirname(manifest));
  return join(dirname(manifest), typeof bin === "string" ? bin : bin![name]!);
}
