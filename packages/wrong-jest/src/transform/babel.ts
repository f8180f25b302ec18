/** babel-jest, with Wrong's plugin, and with defaults for whatever the user's config leaves out. */
import type * as Babel from "@babel/core";
import type { SyncTransformer, TransformedSource, TransformOptions } from "@jest/transform";
import { claimsIn, inlineMap, type Options } from "babel-plugin-wrong/internal/transform";
import { join } from "node:path";
import { isAtLeast } from "../shared/versions";
import { inTwoPasses, type Passes } from "./babel/two-passes";
import { defaultsFor, presetOf } from "./babel/defaults";
import { babel, babelJest, canExcludeJestPreset } from "./babel/peers";
import { compiledBy, hasPlugins, type Loaded } from "./babel/probes";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { read } from "./outline";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { needsTsc, throughTsc } from "./tsc";
import { dialects, isTypeScript } from "./tsconfig";

const PLUGIN = require.resolve("babel-plugin-wrong");
const CODE = hashOfCode(join(__dirname, "babel"));

type Transformer = Required<SyncTransformer<object>>;
type Call = [source: string, file: string, jest: TransformOptions<object>];

function createTransformer(
  given: Babel.TransformOptions & OwnOptions = {},
): SyncTransformer<object> {
  const options = { ...given };
  delete options.wrong;
  const optionsFor = pluginOptions(given);
  const dialectOf = dialects();
  // Its cache key loads no plugin of ours, which keeps a warm run as quick as plain Jest's.
  const plain = babelJest.createTransformer(options) as Transformer;
  const keyFrom = (key: string, ...[, file, jest]: Call): string => {
    const facts = [optionsFor(file), dialectOf(file), loaderOf(file, jest), isCovered(jest)];
    return hash(key, CODE, babel.version, JSON.stringify(facts));
  };

  /** The output, if Babel need not run. Otherwise babel-jest, its input, and what comes after it. */
  function prepare(
    loaded: Loaded,
    ...[source, file, jest]: Call
  ): TransformedSource | [first: Transformer, code: string, finish: Passes["finish"]] {
    const { outline, tree } = read(source, file);
    const facts = { name: file, source, outline, dialect: dialectOf(file) };
    const isCompiledByUser = compiledBy(loaded);
    const lowered =
      needsTsc(facts, (syntax) => isCompiledByUser(syntax === "fields" ? "typescript" : syntax)) &&
      throughTsc(facts, optionsFor(file));
    const defaults = defaultsFor({
      ...facts,
      ...(lowered && read(lowered.code, file)),
      hasTypes: !lowered && isTypeScript(file),
      jest,
      globals: optionsFor(file).globals,
      isCompiledByUser,
    });
    const { own, stock, hasMocks } = defaults;
    const hasConfig = loaded === null || hasPlugins(loaded);
    if (!lowered && !hasConfig && own.length + stock.length === 0 && !isCovered(jest)) {
      const output = withoutBabel(source, file, optionsFor(file), tree);
      if (output) return output;
    }
    // Jest's preset also lets an older Babel parse newer syntax.
    const skipsJestPreset = !hasMocks && canExcludeJestPreset && isAtLeast(babel.version, "7.26");
    const lean = skipsJestPreset ? { ...options, excludeJestPreset: true } : options;
    const passes: Passes =
      babel.version.startsWith("7.") || stock.length === 0
        ? { options: lean, preset: presetOf([...own, ...stock], defaults), finish: (all) => all }
        : inTwoPasses(defaults, file, lean);
    // The name lets the user's own config list the plugin too, with other options.
    const ours = lowered ? [] : [[PLUGIN, optionsFor(file), "wrong-jest"]];
    const first = babelJest.createTransformer({
      ...passes.options,
      ...(lowered && { inputSourceMap: lowered.map as Babel.TransformOptions["inputSourceMap"] }),
      plugins: [...ours, ...(options.plugins ?? [])],
      presets: [...(options.presets ?? []), passes.preset],
    });
    return [first as Transformer, lowered ? lowered.code : source, passes.finish];
  }

  return {
    canInstrument: true,
    getCacheKey: (...call) => keyFrom(plain.getCacheKey(...call), ...call),
    getCacheKeyAsync: async (...call) => keyFrom(await plain.getCacheKeyAsync(...call), ...call),
    process(source, file, jest) {
      try {
        const loaded = babel.loadOptionsSync(asBabelJestWould(options, file, jest));
        const prepared = prepare(loaded, source, file, jest);
        if (!Array.isArray(prepared)) return prepared;
        const [first, code, finish] = prepared;
        return finish(first.process(code, file, jest));
      } catch (error) {
        throw explainDepth(error, source, file);
      }
    },
    async processAsync(source, file, jest) {
      try {
        const loaded = await babel.loadOptionsAsync(asBabelJestWould(options, file, jest));
        const prepared = prepare(loaded, source, file, jest);
        if (!Array.isArray(prepared)) return prepared;
        const [first, code, finish] = prepared;
        return finish(await first.processAsync(code, file, jest));
      } catch (error) {
        throw explainDepth(error, source, file);
      }
    },
  };
}

/** V8's coverage instruments nothing, but it counts by the source map that Babel makes. */
const isCovered = (jest: TransformOptions<object> & { collectCoverage?: boolean }): boolean =>
  jest.instrument || jest.collectCoverage === true;

/**
 * For a file that Node can run as it is, rewriting the claims in its text is quicker than printing
 * it anew. Returns nothing if that fails, so that Babel tries, and words any error.
 */
function withoutBabel(
  code: string,
  file: string,
  options: Options,
  tree?: Babel.types.File,
): TransformedSource | undefined {
  let isUnparsed = false;
  try {
    const rewritten = claimsIn(code, file, options, {
      tree,
      onUnparsed: () => (isUnparsed = true),
    })?.inSource();
    if (!rewritten) return isUnparsed ? undefined : { code };
    // Debuggers read only the comment.
    return { code: inlineMap(rewritten.code, rewritten.map), map: JSON.stringify(rewritten.map) };
  } catch {
    return undefined;
  }
}

/** The options that babel-jest will load the user's config with. */
function asBabelJestWould(
  given: Babel.TransformOptions & { excludeJestPreset?: boolean },
  filename: string,
  jest: Call[2],
): Babel.TransformOptions {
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
