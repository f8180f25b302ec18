/** babel-jest, with Wrong's plugin, and with defaults for whatever the user's config leaves out. */
import type * as Babel from "@babel/core";
import type { SyncTransformer, TransformOptions } from "@jest/transform";
import babelJest from "babel-jest";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { defaultsFor } from "./babel-defaults";
import { explainDepth } from "./errors";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";

const PLUGIN = require.resolve("babel-plugin-wrong");
const CODE = hashOfCode(dirname(PLUGIN), require.resolve("babel-plugin-wrong/internal/protocol"));

type Transformer = Required<SyncTransformer<object>>;
type Call = [source: string, file: string, jest: TransformOptions<object>];

/** The Babel that babel-jest runs, which may be another than the one beside this package. */
const babel = createRequire(require.resolve("babel-jest"))("@babel/core") as typeof Babel & {
  loadOptionsSync: typeof Babel.loadOptions;
  loadOptionsAsync(options: Babel.TransformOptions): Promise<object | null>;
};

function createTransformer(
  given: Babel.TransformOptions & OwnOptions = {},
): SyncTransformer<object> {
  const { wrong, ...options } = given;
  const optionsFor = pluginOptions({ wrong });
  // Its cache key loads no plugin of ours, which keeps a warm run as quick as plain Jest's.
  const plain = babelJest.createTransformer(options) as Transformer;
  const keyFrom = (key: string, file: string): string =>
    hash(key, CODE, JSON.stringify(optionsFor(file)));

  function complete(loaded: object | null, ...[source, file, jest]: Call): Transformer {
    return babelJest.createTransformer({
      ...options,
      // The name lets the user's own config list the plugin too, with other options.
      plugins: [[PLUGIN, optionsFor(file), "wrong-jest"], ...(options.plugins ?? [])],
      presets: [...(options.presets ?? []), defaultsFor(loaded, source, file, jest)],
    }) as Transformer;
  }

  return {
    canInstrument: true,
    getCacheKey: (...call) => keyFrom(plain.getCacheKey(...call), call[1]),
    getCacheKeyAsync: async (...call) => keyFrom(await plain.getCacheKeyAsync(...call), call[1]),
    process(...call) {
      const loaded = babel.loadOptionsSync(asBabelJestWould(options, ...call));
      try {
        return complete(loaded, ...call).process(...call);
      } catch (error) {
        throw explainDepth(error, call[1]);
      }
    },
    async processAsync(...call) {
      const loaded = await babel.loadOptionsAsync(asBabelJestWould(options, ...call));
      return complete(loaded, ...call)
        .processAsync(...call)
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
