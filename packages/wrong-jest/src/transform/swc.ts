/** @swc/jest, with Wrong's plugin, and with defaults for whatever the user's options leave out. */
import type { SyncTransformer, TransformedSource, TransformOptions } from "@jest/transform";
import type { Options } from "@swc/core";
import { mappedBack, mayHoldClaims } from "babel-plugin-wrong/internal/transform";
import { join, relative } from "node:path";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { fileOf, underUsers, withDefaults } from "./swc/defaults";
import { hoistImportedMocks } from "./swc/hoisting";
import { cannotLoad, findSwc } from "./swc/peers";
import { withPlugin, withUsers } from "./swc/plugins";
import { warmUp } from "./swc/warm-up";
import { usersOptions } from "./swc/swcrc";
import { needsTsc, throughTsc } from "./tsc";
import { dialects } from "./tsconfig";

const swc = findSwc();
const CODE = hashOfCode(join(__dirname, "swc"), swc.wasm, swc.transformer);

let isWarm = false;

type Transformer = Required<SyncTransformer<object>>;
type Call = [source: string, file: string, jest: TransformOptions<object>];

interface Prepared {
  transformer: Transformer;
  code: string;
  isEsm: boolean;
  finish(output: TransformedSource): TransformedSource;
}

/** @swc/jest takes this beside SWC's own options. */
interface SwcJestOptions extends Options {
  experimental?: { customCoverageInstrumentation?: { enabled?: boolean } };
}

function createTransformer(given: SwcJestOptions & OwnOptions = {}): SyncTransformer<object> {
  const inline = { ...given };
  delete inline.wrong;
  const optionsFor = pluginOptions(given);
  const dialectOf = dialects();

  function complete(...[source, file, jest]: Call): Prepared {
    const { config } = jest;
    const users = usersOptions(inline, file, config.rootDir);
    const plugin = withUsers(optionsFor(file), users);
    const [dialect, keeps] = underUsers(users, dialectOf(file));
    const given = fileOf(file, source, dialect, jest);
    const lowered = needsTsc(given, keeps) && throughTsc(given, plugin);
    const input = lowered ? fileOf(file, lowered.code, dialect, jest) : given;
    const options = withPlugin(
      withDefaults(users, input, jest),
      // Crossing into wasm and back doubles the time that a file takes.
      !lowered && mayHoldClaims(source, plugin) ? [[swc.wasm, plugin]] : [],
      join(config.cacheDirectory, "swc-plugins"),
    );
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
    return {
      transformer,
      code: input.source,
      isEsm: options.module!.type === "es6",
      finish(output) {
        const { code, map } = lowered ? mappedBack(output, lowered) : output;
        return { code: hoistImportedMocks(code), map } as TransformedSource;
      },
    };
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
        const { transformer, code, isEsm, finish } = complete(source, file, jest);
        return finish(transformer.process(code, file, { ...jest, supportsStaticESM: isEsm }));
      } catch (error) {
        throw explained(error, source, file);
      }
    },
    async processAsync(source, file, jest) {
      try {
        const { transformer, code, finish } = complete(source, file, jest);
        return finish(await transformer.processAsync(code, file, jest));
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
