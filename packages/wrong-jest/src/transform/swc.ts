/** @swc/jest, with Wrong's plugin, and with defaults for whatever the user's options leave out. */
import type { SyncTransformer, TransformOptions } from "@jest/transform";
import type { Options } from "@swc/core";
import { join, relative } from "node:path";
import { explainDepth } from "./errors";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { withHoisting } from "./swc-hoisting";
import { usersOptions, withDefaults, withPlugin } from "./swc-options";
import { cannotLoad, findSwc } from "./swc-peers";
import { warmUp } from "./swc-warm-up";

const swc = findSwc();
const CODE = hashOfCode(swc.wasm, swc.transformer);

let isWarm = false;

type Transformer = Required<SyncTransformer<object>>;
type Call = [source: string, file: string, jest: TransformOptions<object>];

/** @swc/jest takes this beside SWC's own options. */
interface SwcJestOptions extends Options {
  experimental?: { customCoverageInstrumentation?: { enabled?: boolean } };
}

function createTransformer(given: SwcJestOptions & OwnOptions = {}): SyncTransformer<object> {
  const inline = { ...given };
  delete inline.wrong;
  const optionsFor = pluginOptions(given);

  function complete(...[source, file, jest]: Call): Transformer {
    const { config } = jest;
    const users = usersOptions(inline, file, config.rootDir);
    const options = withPlugin(withDefaults(users, source, file, jest), source, {
      wasm: swc.wasm,
      options: optionsFor(file),
      cacheRoot: join(config.cacheDirectory, "swc-plugins"),
    });
    // A warm run never gets here, and so never loads SWC.
    const swcJest = require(swc.transformer) as {
      createTransformer(options: Options): Transformer;
    };
    const transformer = swcJest.createTransformer(options);
    const { plugins, cacheRoot } = options.jsc!.experimental!;
    if (!isWarm && plugins!.length > 0) {
      warmUp(join(cacheRoot!, hash(CODE, swc.version)), () => transformer.process("", file, jest));
      isWarm = true;
    }
    return transformer;
  }

  return {
    canInstrument: inline.experimental?.customCoverageInstrumentation?.enabled === true,
    getCacheKey(source, file, jest) {
      const { config, configString, instrument, supportsStaticESM, supportsDynamicImport } = jest;
      const options = [usersOptions(inline, file, config.rootDir), optionsFor(file)];
      const facts = [
        swc.version,
        process.version,
        process.env.NODE_ENV,
        instrument,
        supportsStaticESM,
        supportsDynamicImport,
      ];
      return hash(
        source,
        relative(config.rootDir, file),
        configString,
        CODE,
        JSON.stringify([options, facts]),
      );
    },
    process(source, file, jest) {
      try {
        const transformer = complete(source, file, jest);
        return withHoisting(source, (text) => transformer.process(text, file, jest));
      } catch (error) {
        throw explained(error, file);
      }
    },
    processAsync: (...call) =>
      complete(...call)
        .processAsync(...call)
        .catch((error: unknown) => Promise.reject(explained(error, call[1]))),
  };
}

/** SWC's own account of a plugin that fails runs to a page, and names no remedy. */
function explained(error: unknown, file: string): unknown {
  const message = error instanceof Error ? error.message : "";
  const isOurs = /failed to (?:invoke|load|compile)[^]*swc-1\.\d+\.wasm/i.test(message);
  return isOurs && !swc.isTested ? cannotLoad(swc.version) : explainDepth(error, file);
}

export = { createTransformer };
