/** babel-jest, with Wrong's plugin, and with defaults for whatever the user's config leaves out. */
import type * as Babel from "@babel/core";
import type { SyncTransformer, TransformOptions } from "@jest/transform";
import { dirname, join } from "node:path";
import { inTwoPasses, type Passes } from "./babel-8";
import { defaultsFor, presetOf } from "./babel-defaults";
import { babel, babelJest } from "./babel-peers";
import { explainDepth } from "./errors";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";

const PLUGIN = require.resolve("babel-plugin-wrong");
const CODE = hashOfCode(dirname(PLUGIN), join(dirname(PLUGIN), "../protocol.js"));

type Transformer = Required<SyncTransformer<object>>;
type Call = [source: string, file: string, jest: TransformOptions<object>];

function createTransformer(
  given: Babel.TransformOptions & OwnOptions = {},
): SyncTransformer<object> {
  const options = { ...given };
  delete options.wrong;
  const optionsFor = pluginOptions(given);
  // Its cache key loads no plugin of ours, which keeps a warm run as quick as plain Jest's.
  const plain = babelJest.createTransformer(options) as Transformer;
  const keyFrom = (key: string, file: string): string =>
    hash(key, CODE, babel.version, JSON.stringify(optionsFor(file)));

  function complete(
    loaded: object | null,
    ...[source, file, jest]: Call
  ): [first: Transformer, finish: Passes["finish"]] {
    const defaults = defaultsFor(loaded, source, file, jest);
    const passes: Passes =
      babel.version.startsWith("7.") || defaults.plugins.length === 0
        ? { options, preset: presetOf(defaults), finish: (result) => result }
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
    getCacheKey: (...call) => keyFrom(plain.getCacheKey(...call), call[1]),
    getCacheKeyAsync: async (...call) => keyFrom(await plain.getCacheKeyAsync(...call), call[1]),
    process(...call) {
      const loaded = babel.loadOptionsSync(asBabelJestWould(options, ...call));
      const [first, finish] = complete(loaded, ...call);
      try {
        return finish(first.process(...call));
      } catch (error) {
        throw explainDepth(error, call[1]);
      }
    },
    async processAsync(...call) {
      const loaded = await babel.loadOptionsAsync(asBabelJestWould(options, ...call));
      const [first, finish] = complete(loaded, ...call);
      return first
        .processAsync(...call)
        .then(finish)
        .catch((error: unknown) => Promise.reject(explainDepth(error, call[1])));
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
