/** Rewritten claims do not pass a type check, so a transformer that checks types must be known. */
import type { TypeScriptUse } from "babel-plugin-wrong/internal/transform";
import type { Call } from "../calls";

/** What ts-jest, and the transformers that extend it, can be asked. */
interface TsJest {
  _configsFor?(jest: Call[2]): { isolatedModules?: boolean } | undefined;
}

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
const TYPESCRIPT_COMPILER = /[\\/]lib[\\/]typescript\.js$/;

/**
 * A wrong "checks" may cost a second run. After a wrong "nothing" the transformer throws, and is
 * then run in the same way.
 */
export function typeScriptUse(transformer: object, ...[, file, jest]: Call): TypeScriptUse {
  const isolatedModules = (transformer as TsJest)._configsFor?.(jest)?.isolatedModules;
  if (isolatedModules !== undefined) return isolatedModules ? "transpiles" : "checks";
  const mayCheck =
    TYPESCRIPT_FILE.test(file) &&
    Object.keys(require.cache).some((path) => TYPESCRIPT_COMPILER.test(path));
  return mayCheck ? "checks" : undefined;
}
