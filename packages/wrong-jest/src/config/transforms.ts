/** Puts each of a config's transformers in the wrapper that rewrites claims. */
import { findModule, jestsOwnBabelJest } from "../jest-internals/resolving";
import type { Wrapped } from "../transform/wrapper/users-transformer";
import { FALLBACK, SOURCE_PATTERN, transformerOf, WRAPPER } from "./files";
import type { JestConfig, ModuleSetting } from "./jest-config";
import type { WithWrongOptions } from "./with-wrong";

type Transforms = Record<string, ModuleSetting>;

const OURS = [WRAPPER, FALLBACK, transformerOf("babel"), transformerOf("swc")];

/** `config` has its preset merged in. `roots` are the folders that may be its `rootDir`. */
export function wrapTransforms(
  { transform = {}, resolver }: JestConfig,
  roots: string[],
  { compiler, modules }: WithWrongOptions,
): Transforms {
  const own = modules && { wrong: { modules } };
  const mainPatterns = mainPatternsOf(transform);

  function wrap(pattern: string, entry: ModuleSetting): ModuleSetting {
    const [given, options] = typeof entry === "string" ? [entry, {}] : entry;
    if (given === FALLBACK && compiler) return [given, { ...options, compiler, ...own }];
    if (OURS.includes(given)) return [given, { ...options, ...own }];
    const isJestsOwn = given === "babel-jest" && mainPatterns.includes(pattern);
    const found = locate(isJestsOwn ? jestsOwnBabelJest() : given, roots, resolver);
    // Jest has its own words for a transformer that is missing.
    return found ? [WRAPPER, { ...found, options, ...own }] : entry;
  }

  // Jest takes the first pattern that matches, so ours goes last.
  const fallback: ModuleSetting = [FALLBACK, { compiler: "babel" }];
  const all = { ...transform, [SOURCE_PATTERN]: transform[SOURCE_PATTERN] ?? fallback };
  return Object.fromEntries(
    Object.entries(all).map(([pattern, entry]) => [pattern, wrap(pattern, entry)]),
  );
}

/** Under the first pattern for JavaScript or for TypeScript, "babel-jest" means Jest's own copy. */
const mainPatternsOf = (transform: Transforms): (string | undefined)[] =>
  ["a.js", "a.ts"].map((file) =>
    Object.keys(transform).find((pattern) =>
      [file, `${file}x`].some((sample) => new RegExp(pattern).test(sample)),
    ),
  );

function locate(
  name: string,
  roots: string[],
  resolverName: JestConfig["resolver"],
): Omit<Wrapped, "options"> | undefined {
  for (const root of roots) {
    const path = findWith(resolverName, name, root);
    if (path) return { name, path, root };
  }
  return undefined;
}

function findWith(
  resolverName: JestConfig["resolver"],
  name: string,
  basedir: string,
): string | undefined {
  try {
    const resolver = resolverName && findModule(resolverName, { basedir });
    return findModule(name, { basedir, resolver });
  } catch {
    // A resolver that is an ES module can be loaded only by waiting.
    return findModule(name, { basedir });
  }
}
