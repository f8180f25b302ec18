/** The user's `.swcrc`. SWC would let our list of plugins replace theirs, so it is read here. */
import type { Options } from "@swc/core";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

type Patterns = string | string[] | undefined;

/** The options in the nearest `.swcrc` that apply to a file. The search ends at `root`. */
export function readSwcrc(file: string, root: string): Options {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const path = join(folder, ".swcrc");
    if (existsSync(path)) return readOptions(path, file);
    if (folder === root || folder === dirname(folder)) break;
  }
  // @swc/jest looks in the working directory alone.
  return existsSync(".swcrc") ? readOptions(resolve(".swcrc"), file) : {};
}

export function readOptions(path: string, file: string): Options {
  const { parse } = require("json5") as typeof import("json5");
  let parsed: Options | Options[];
  try {
    parsed = parse(readFileSync(path, "utf8"));
  } catch (error) {
    throw new Error(`${path} cannot be read: ${(error as Error).message}`, { cause: error });
  }
  const matches = (patterns: Patterns): boolean =>
    [patterns ?? []].flat().some((pattern) => new RegExp(pattern).test(file));
  const applies = ({ test, exclude }: Options): boolean =>
    (!test || matches(test)) && !matches(exclude);

  // A build's config often leaves the tests out, but Jest must compile them somehow.
  const options: Options & { $schema?: string } = {
    ...(Array.isArray(parsed) ? parsed.find(applies) : parsed),
  };
  for (const key of ["test", "exclude", "$schema"] as const) delete options[key];
  if (options.jsc?.baseUrl) options.jsc.baseUrl = resolve(dirname(path), options.jsc.baseUrl);
  return options;
}
