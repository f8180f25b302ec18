/** Finds and loads the modules that a config names, with the code that Jest uses for them. */
import { createRequire } from "node:module";

interface Search {
  basedir: string;
  extensions?: string[];
  resolver?: string | null;
}

const inConfig = ["jest", "@jest/core", "jest-config"].reduce(
  (from, name) => createRequire(from.resolve(name)),
  require,
);

export const jestMajor = (): number =>
  parseInt((inConfig("../package.json") as { version: string }).version);

/** The babel-jest that comes with Jest, which a project may be unable to reach by name. */
export const jestsOwnBabelJest = (): string => inConfig.resolve("babel-jest");

export function replaceRootDir(root: string, path: string): string {
  const { replaceRootDirInPath } = inConfig("./") as {
    replaceRootDirInPath(root: string, path: string): string;
  };
  return replaceRootDirInPath(root, path);
}

/** Finds a module by a name that may begin with `<rootDir>`, which stands for `basedir`. */
export function findModule(name: string, search: Search): string | undefined {
  const { default: Resolver } = inConfig("jest-resolve") as {
    default: { findNodeModule(name: string, search: Search): string | null };
  };
  return Resolver.findNodeModule(replaceRootDir(search.basedir, name), search) ?? undefined;
}

/** The default export of a CommonJS module or an ES module. */
export function loadModule(path: string): Promise<unknown> {
  const { requireOrImportModule } = inConfig("jest-util") as {
    requireOrImportModule(path: string): Promise<unknown>;
  };
  return requireOrImportModule(path);
}

/** The same, where there is no waiting. It refuses an ES module that has a top-level `await`. */
export function loadModuleSync(path: string): unknown {
  const loaded = require(path) as { __esModule?: boolean; default?: unknown } | null;
  return loaded?.__esModule ? loaded.default : loaded;
}
