/** babel-jest, with Wrong's plugin, and with defaults for whatever the user's config leaves out. */
import type * as Babel from "@babel/core";
import type { SyncTransformer, TransformOptions } from "@jest/transform";
import { dirname, join } from "node:path";
import { inTwoPasses, type Passes } from "./babel-8";
import { defaultsFor, presetOf } from "./babel-defaults";
import { babel, babelJest } from "./babel-peers";
import { compiledBy, type Loaded } from "./babel-probes";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { outlineOf } from "./outline";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { dialects } from "./tsconfig";

const PLUGIN = require.resolve("babel-plugin-wrong");
const MOCK_GLOBALS = require.resolve("./babel-mock-globals");
const CODE = hashOfCode(dirname(PLUGIN), join(dirname(PLUGIN), "../protocol.js"));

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
    const facts = [optionsFor(file), dialectOf(file), loaderOf(file, jest)];
    return hash(key, CODE, babel.version, JSON.stringify(facts));
  };

  function complete(
    loaded: Loaded,
    ...[source, file, jest]: Call
  ): [first: Transformer, finish: Passes["finish"]] {
    const outline = outlineOf(source, file);
    const defaults = defaultsFor({
      name: file,
      outline,
      dialect: dialectOf(file),
      jest,
      isCompiledByUser: compiledBy(loaded),
    });
    const { own, stock } = defaults;
    if (outline?.features.has("mockFactory") ?? true) {
      own.push([MOCK_GLOBALS, { globals: optionsFor(file).globals }]);
    }
    const passes: Passes =
      babel.version.startsWith("7.") || stock.length === 0
        ? { options, preset: presetOf([...own, ...stock], defaults), finish: (result) => result }
        : inTwoPasses(defaults, file, options);
    const first = babelJest.createTransformer({
      ...passes.options,
      // The name lets the user's own config list the plugin too, with other options.
      plugins: [[PLUGIN, optionsFor(file), "wrong-jest"], ...(options.plugins ?? [])],
      presets: [...(options.presets ?? []), passes.preset],
    });
    return [first as Transformer, passes.finish];
  }

  return {
    canInstrument: true,
    getCacheKey: (...call) => keyFrom(plain.getCacheKey(...call), ...call),
    getCacheKeyAsync: async (...call) => keyFrom(await plain.getCacheKeyAsync(...call), ...call),
    process(...call) {
      const loaded = babel.loadOptionsSync(asBabelJestWould(options, ...call));
      const [first, finish] = complete(loaded, ...call);
      try {
        return finish(first.process(...call));
      } catch (error) {
        throw explainDepth(error, call[0], call[1]);
      }
    },
    async processAsync(...call) {
      const loaded = await babel.loadOptionsAsync(asBabelJestWould(options, ...call));
      const [first, finish] = complete(loaded, ...call);
      return first
        .processAsync(...call)
        .then(finish)
        .catch((error: unknown) => Promise.reject(explainDepth(error, call[0], call[1])));
    },
  };
}

/** The options that babel-jest will load the user's config with. */
function asBabelJestWould(
  given: Babel.TransformOptions & { excludeJestPreset?: boolean },
  ...[, filename, jest]: Call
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
