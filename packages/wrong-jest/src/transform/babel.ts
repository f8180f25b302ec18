/** babel-jest, with Wrong's plugin, and with defaults for whatever the user's config leaves out. */
import type * as Babel from "@babel/core";
import type { Transformer } from "@jest/transform";
import type { Compiled, Options, Steps } from "babel-plugin-wrong/internal/transform";
import { claimsIn, inlineMap, settled } from "babel-plugin-wrong/internal/transform";
import { join } from "node:path";
import { isAtLeast } from "../shared/versions";
import { inTwoPasses, type Passes } from "./babel/two-passes";
import { defaultsFor, presetOf } from "./babel/defaults";
import { babel, babelJest, canExcludeJestPreset } from "./babel/peers";
import { compiledBy, hasPlugins } from "./babel/probes";
import { now, processing, type Call, type Run } from "./calls";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { fileOf, needsTsc, throughTsc, type File } from "./tsc";
import { dialects, isTypeScript } from "./tsconfig";

const CODE = hashOfCode(join(__dirname, "babel"));

type Given = Babel.TransformOptions & OwnOptions & { excludeJestPreset?: boolean };

function createTransformer(given: Given = {}): Transformer<unknown> {
  const options = { ...given };
  delete options.wrong;
  const optionsFor = pluginOptions(given);
  const dialectOf = dialects();
  // Its cache key loads no plugin of ours, which keeps a warm run as quick as plain Jest's.
  const plain = babelJest.createTransformer(options) as Required<Transformer<unknown>>;
  const keyFrom = (key: string, ...[, file, jest]: Call): string => {
    const facts = [optionsFor(file), dialectOf(file), loaderOf(file, jest), isCovered(jest)];
    return hash(key, CODE, babel.version, JSON.stringify(facts));
  };

  function* compile(run: Run, ...[source, file, jest]: Call): Steps {
    const load = run === now ? babel.loadOptionsSync : babel.loadOptionsAsync;
    const loaded = yield* settled(load(asBabelJestWould(options, source, file, jest)));
    const written = fileOf(file, source, dialectOf(file));
    const isCompiledByUser = compiledBy(loaded);
    const lowered =
      needsTsc(written, (syntax) =>
        isCompiledByUser(syntax === "fields" ? "typescript" : syntax),
      ) && throughTsc(written, optionsFor(file));
    const defaults = defaultsFor({
      ...(lowered ? fileOf(file, lowered.code, written.dialect) : written),
      hasTypes: !lowered && isTypeScript(file),
      jest,
      globals: optionsFor(file).globals,
      isCompiledByUser,
    });
    const { own, stock, hasMocks } = defaults;
    const hasConfig = loaded === null || hasPlugins(loaded);
    if (!lowered && !hasConfig && own.length + stock.length === 0 && !isCovered(jest)) {
      const output = withoutBabel(written, optionsFor(file));
      if (output) return output;
    }
    // Jest's preset also lets an older Babel parse newer syntax.
    const skipsJestPreset = !hasMocks && canExcludeJestPreset && isAtLeast(babel.version, "7.26");
    const lean = skipsJestPreset ? { ...options, excludeJestPreset: true } : options;
    const passes: Passes =
      babel.version.startsWith("7.") || stock.length === 0
        ? { options: lean, preset: presetOf([...own, ...stock], defaults) }
        : inTwoPasses(defaults, file, lean);
    // The name lets the user's own config list the plugin too, with other options.
    const ours = lowered ? [] : [[require("babel-plugin-wrong"), optionsFor(file), "wrong-jest"]];
    const first = babelJest.createTransformer({
      ...passes.options,
      ...(lowered && { inputSourceMap: lowered.map as Babel.TransformOptions["inputSourceMap"] }),
      plugins: [...ours, ...(options.plugins ?? [])],
      presets: [...(options.presets ?? []), passes.preset],
    }) as Transformer<unknown>;
    const output = yield run(first, lowered ? lowered.code : source, file, jest);
    return passes.finish?.(output) ?? output;
  }

  return {
    canInstrument: true,
    getCacheKey: (...call) => keyFrom(plain.getCacheKey(...call), ...call),
    getCacheKeyAsync: async (...call) => keyFrom(await plain.getCacheKeyAsync(...call), ...call),
    ...processing(compile, explainDepth),
  };
}

/** V8's coverage instruments nothing, but it counts by the source map that Babel makes. */
const isCovered = (jest: Call[2] & { collectCoverage?: boolean }): boolean =>
  jest.instrument || jest.collectCoverage === true;

/**
 * For a file that Node can run as it is, rewriting the claims in its text is quicker than printing
 * it anew: on 20 files of claims it took 1.7 s of CPU, against 2.4 to 2.9 s.
 * Returns nothing if that fails, so that Babel tries, and words any error.
 */
function withoutBabel(
  { name, source: code, outline }: File,
  options: Options,
): Compiled | undefined {
  const { tree } = outline.read();
  if (!tree) return undefined;
  let isUnparsed = false;
  try {
    const onUnparsed = (): void => void (isUnparsed = true);
    const rewritten = claimsIn(code, name, options, { tree, onUnparsed })?.inSource();
    if (!rewritten) return isUnparsed ? undefined : { code };
    // Debuggers read only the comment.
    return { code: inlineMap(rewritten.code, rewritten.map), map: JSON.stringify(rewritten.map) };
  } catch {
    return undefined;
  }
}

/** The options that babel-jest will load the user's config with. */
function asBabelJestWould(given: Given, ...[, filename, jest]: Call): Babel.TransformOptions {
  const options = { ...given };
  delete options.excludeJestPreset;
  const caller = {
    name: "babel-jest",
    ...options.caller,
    supportsDynamicImport: jest.supportsDynamicImport ?? false,
    supportsExportNamespaceFrom: jest.supportsExportNamespaceFrom ?? false,
    supportsStaticESM: jest.supportsStaticESM ?? false,
    supportsTopLevelAwait: jest.supportsTopLevelAwait ?? false,
  };
  return { cwd: jest.config.cwd, root: jest.config.rootDir, ...options, caller, filename };
}

export = { createTransformer };
