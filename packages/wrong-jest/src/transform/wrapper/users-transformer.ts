/** Loads the transformer that the wrapper stands in for. */
import type { Transformer, TransformOptions } from "@jest/transform";
import { findModule, loadModule, loadModuleSync } from "../../jest-internals/resolving";
import { stacklessError } from "../../shared/stackless-error";

/** An entry of the user's `transform`, as `withWrong` hands it to the wrapper. */
export interface Wrapped {
  /** The transformer as the config names it, and its options. */
  name: string;
  options?: Record<string, unknown>;
  /** Where it was found, and from which folder. */
  path: string;
  root: string;
}

type ProjectConfig = TransformOptions["config"];
type Made = Transformer<unknown>;

export interface UsersTransformer {
  current: Made;
  /** The transformer that Jest would have found, now that the project is known. */
  for(config: ProjectConfig): Made;
}

/** Jest waits for a transformer to be made, but tells it of the project only with the first file. */
export async function loadUsersTransformer(wrapped: Wrapped): Promise<UsersTransformer> {
  const { name, options } = wrapped;
  let { path, root } = wrapped;
  const users: UsersTransformer = {
    current: checked(await make(await loadModule(path), options), path),
    for({ rootDir, resolver }) {
      if (rootDir === root) return users.current;
      // Several projects share this config, or it is a preset.
      const found = findModule(name, { basedir: rootDir, resolver }) ?? path;
      if (found !== path) users.current = checked(make(loadModuleSync(found), options), found);
      [path, root] = [found, rootDir];
      return users.current;
    },
  };
  return users;
}

function make(loaded: unknown, options: unknown): unknown {
  const factory = loaded as { createTransformer?(options: unknown): unknown } | undefined;
  return typeof factory?.createTransformer === "function"
    ? factory.createTransformer(options)
    : loaded;
}

function checked(made: unknown, path: string): Made {
  if (made instanceof Promise) {
    throw stacklessError(
      `withWrong cannot wait for ${path}, since it ran outside the config of this project. ` +
        "Call it in that config.",
    );
  }
  const { process, processAsync } = (made ?? {}) as Partial<Made>;
  if (typeof process === "function" || typeof processAsync === "function") return made as Made;
  throw stacklessError(
    `${path} is not a transformer. Jest's transform option needs a module that exports process, ` +
      "processAsync or createTransformer.",
  );
}
