/** @swc/jest, with Wrong's plugin, and with defaults for whatever the user's options leave out. */
import type { SyncTransformer, TransformOptions } from "@jest/transform";
import type { Options } from "@swc/core";
import { join, relative } from "node:path";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { withDefaults } from "./swc-defaults";
import { hoistImportedMocks } from "./swc-hoisting";
import { cannotLoad, findSwc } from "./swc-peers";
import { withPlugin } from "./swc-plugins";
import { warmUp } from "./swc-warm-up";
import { usersOptions } from "./swcrc";
import { dialects } from "./tsconfig";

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
  const dialectOf = dialects();

  function complete(...[source, file, jest]: Call): [transformer: Transformer, isEsm: boolean] {
    const { config } = jest;
    const users = usersOptions(inline, file, config.rootDir);
    const facts = { name: file, source, dialect: dialectOf(file), jest };
    const options = withPlugin(withDefaults(users, facts, swc.version), source, {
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
    return [transformer, options.module!.type === "es6"];
  }

  return {
    canInstrument: inline.experimental?.customCoverageInstrumentation?.enabled === true,
    getCacheKey(source, file, jest) {
      const { config, configString, instrument, supportsStaticESM, supportsDynamicImport } = jest;
      const options = [
        usersOptions(inline, file, config.rootDir),
        optionsFor(file),
        dialectOf(file),
      ];
      const facts = [
        swc.version,
        process.version,
        process.env.NODE_ENV,
        instrument,
        supportsStaticESM,
        supportsDynamicImport,
        loaderOf(file, jest),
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
        const [transformer, isEsm] = complete(source, file, jest);
        const result = transformer.process(source, file, { ...jest, supportsStaticESM: isEsm });
        return { ...result, code: hoistImportedMocks(result.code) };
      } catch (error) {
        throw explained(error, source, file);
      }
    },
    async processAsync(source, file, jest) {
      try {
        const [transformer] = complete(source, file, jest);
        return await transformer.processAsync(source, file, jest);
      } catch (error) {
        throw explained(error, source, file);
      }
    },
  };
}

/** SWC's own account of a plugin that fails runs to a page, and names no remedy. */
function explained(error: unknown, source: string, file: string): unknown {
  const isOurs = error instanceof Error && error.message.includes(swc.wasm);
  return isOurs && !swc.isTested ? cannotLoad(swc.version) : explainDepth(error, source, file);
}

export = { createTransformer };
