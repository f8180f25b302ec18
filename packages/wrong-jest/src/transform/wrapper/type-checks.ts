/** Rewritten claims do not pass a type check, so a transformer that checks types must be known. */
import type { TransformOptions } from "@jest/transform";
import type { Rewritten } from "babel-plugin-wrong/internal/transform";

/** What ts-jest, and the transformers that extend it, can be asked. */
interface TsJest {
  _configsFor?(jest: TransformOptions<unknown>): { isolatedModules?: boolean } | undefined;
}

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
const TYPESCRIPT_COMPILER = /[\\/]lib[\\/]typescript\.js$/;

/** What the transformer does with TypeScript's compiler, if it uses that. */
export type TypeScriptUse = "checks" | "transpiles" | undefined;

/**
 * A wrong "checks" may cost a second run. After a wrong "nothing" the transformer throws, and is
 * then run in the same way.
 */
export function typeScriptUse(
  transformer: object,
  file: string,
  jest: TransformOptions<unknown>,
): TypeScriptUse {
  const isolatedModules = (transformer as TsJest)._configsFor?.(jest)?.isolatedModules;
  if (isolatedModules !== undefined) return isolatedModules ? "transpiles" : "checks";
  const mayCheck =
    TYPESCRIPT_FILE.test(file) &&
    Object.keys(require.cache).some((path) => TYPESCRIPT_COMPILER.test(path));
  return mayCheck ? "checks" : undefined;
}

/** TypeScript reads its pragmas from the comments before the first token. */
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;

/** The same text, under a line that turns the check off. */
export function unchecked(rewritten: Rewritten): Rewritten {
  const { code, map } = rewritten;
  // A hashbang may stand only on the first line, and a later `@ts-check` would win over ours.
  const text = code
    .replace(/^(\uFEFF?)#!/, "$1//")
    .replace(LEADING_COMMENTS, (comments) => comments.replaceAll("@ts-check", " ts-check"));
  return {
    ...rewritten,
    code: `// @ts-nocheck\n${text}`,
    map: { ...map, mappings: `;${map.mappings}` },
  };
}
