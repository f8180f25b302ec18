/**
 * The presets' defaults, for a file that the user's babel-jest or @swc/jest cannot make runnable:
 * TypeScript or `import`, say, in a project that has no Babel config.
 */
import type { TransformedSource, TransformOptions } from "@jest/transform";
import { compileFunction } from "node:vm";
import type { Compiler } from "../presets-transformer";
import type { Pending, Steps } from "./steps";

const PACKAGES: Record<Compiler, RegExp> = {
  babel: /[\\/]babel-jest[\\/]/,
  swc: /[\\/]@swc[\\/]jest[\\/]/,
};

/** The preset that is built on the transformer at this path, if there is one. */
export const compilerOf = (path: string): Compiler | undefined =>
  (["babel", "swc"] as const).find((each) => PACKAGES[each].test(path));

export function* orWithDefaults(
  users: Steps,
  jest: TransformOptions<unknown>,
  withDefaults: () => Pending,
): Steps {
  let output: TransformedSource | undefined;
  let error: unknown;
  try {
    output = yield* users;
    if (jest.supportsStaticESM || isScript(output.code)) return output;
  } catch (thrown) {
    error = thrown;
  }
  try {
    return yield withDefaults();
  } catch {
    // The defaults do not help, so the user sees what plain Jest would show.
    if (output) return output;
    throw error;
  }
}

function isScript(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}
