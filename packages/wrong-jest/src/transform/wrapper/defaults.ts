/**
 * The presets' defaults, for a file that the user's babel-jest or @swc/jest cannot make runnable:
 * TypeScript or `import`, say, in a project that has no Babel config.
 */
import type { Transformer } from "@jest/transform";
import type { Compiled, Steps } from "babel-plugin-wrong/internal/transform";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { keepReason } from "../../shared/compiled-files";
import type { Call, Run } from "../calls";
import { hash } from "../plugin-options";
import { presetsTransformer, type Compiler } from "../presets-transformer";

export interface Defaults {
  /** The cache key, given that of the user's transformer. */
  keyFrom(key: string, ...call: Call): string;
  /** Takes the user's steps, and the preset's if those give nothing that can run. */
  after(users: Steps, run: Run, ...call: Call): Steps;
}

const PACKAGES: Record<Compiler, RegExp> = {
  babel: /[\\/]babel-jest[\\/]/,
  swc: /[\\/]@swc[\\/]jest[\\/]/,
};

/** Returns nothing unless a preset is built on the transformer at this path. */
export function defaultsFor(path: string, options: object): Defaults | undefined {
  const compiler = (["babel", "swc"] as const).find((each) => PACKAGES[each].test(path));
  if (!compiler) return undefined;
  const ours = presetsTransformer(compiler, options);

  return {
    keyFrom(key, ...call) {
      // The defaults follow tsconfig.json, which is read only for a file that has needed them.
      if (!existsSync(markOf(...call))) return key;
      const { dialects } = require("../tsconfig") as typeof import("../tsconfig");
      return hash(key, JSON.stringify(dialects()(call[1])));
    },
    *after(users, run, ...call) {
      let output: Compiled | undefined;
      let error: unknown;
      try {
        output = yield* users;
        if (canRun(output.code, ...call)) return output;
      } catch (thrown) {
        error = thrown;
      }
      try {
        output = yield run(ours() as Transformer<unknown>, ...call);
      } catch {
        // The defaults do not help, so the user sees what plain Jest would show.
        if (output) return output;
        throw error;
      }
      keepReason(call[1], undefined);
      mkdirSync(dirname(markOf(...call)), { recursive: true });
      writeFileSync(markOf(...call), "");
      return output;
    },
  };
}

const markOf = (...[source, file, { config }]: Call): string =>
  join(config.cacheDirectory, "wrong-defaults", hash(file, source));

/** False too for output that would load and then throw: at an `import()`, or for want of a `React`. */
function canRun(output: string, ...[source, file, jest]: Call): boolean {
  if (!jest.supportsStaticESM && !isScript(output)) return false;
  const { Outline } = require("../outline") as typeof import("../outline");
  if (!jest.supportsDynamicImport && new Outline(output, file).has("importCall")) return false;
  if (!output.includes("React.createElement")) return true;
  const written = new Outline(source, file);
  return !written.has("jsx") || Boolean(written.has("ownReact") || written.has("importedReact"));
}

function isScript(code: string): boolean {
  try {
    compileFunction(code);
    return true;
  } catch {
    return false;
  }
}
