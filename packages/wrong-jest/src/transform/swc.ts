/** @swc/jest, with Wrong's plugin, and with defaults for whatever the user's options leave out. */
import type { Transformer, TransformerFactory } from "@jest/transform";
import type { Options } from "@swc/core";
import { mappedBack, mayHoldClaims, type Steps } from "babel-plugin-wrong/internal/transform";
import { join, relative } from "node:path";
import { now, processing, type Call, type Run } from "./calls";
import { explainDepth } from "./errors";
import { loaderOf } from "./module-format";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "./plugin-options";
import { underUsers, withDefaults } from "./swc/defaults";
import { hoistImportedMocks } from "./swc/hoisting";
import { cannotLoad, findSwc } from "./swc/peers";
import { withPlugin, withUsers } from "./swc/plugins";
import { warmUp } from "./swc/warm-up";
import { merge, usersOptions } from "./swc/swcrc";
import { fileOf, needsTsc, throughTsc } from "./tsc";
import { dialects } from "./tsconfig";

const swc = findSwc();
const CODE = hashOfCode(join(__dirname, "swc"), swc.wasm, swc.transformer);

let isWarm = false;

/** @swc/jest takes this beside SWC's own options. */
interface SwcJestOptions extends Options {
  experimental?: { customCoverageInstrumentation?: { enabled?: boolean } };
}

function createTransformer(given: SwcJestOptions & OwnOptions = {}): Transformer<unknown> {
  const inline = { ...given };
  delete inline.wrong;
  const optionsFor = pluginOptions(given);
  const dialectOf = dialects();

  function* compile(run: Run, ...[source, file, jest]: Call): Steps {
    const { config } = jest;
    const users = usersOptions(inline, file, config.rootDir);
    const plugin = withUsers(optionsFor(file), users);
    const [dialect, keeps] = underUsers(users, dialectOf(file));
    const written = fileOf(file, source, dialect);
    const lowered = needsTsc(written, keeps) && throughTsc(written, plugin);
    const input = lowered ? fileOf(file, lowered.code, dialect) : written;
    const options = withPlugin(
      withDefaults(users, input, jest),
      // Crossing into wasm and back doubles the time that a file takes.
      !lowered && mayHoldClaims(source, plugin) ? [[swc.wasm, plugin]] : [],
      join(config.cacheDirectory, "swc-plugins"),
    );
    // SWC's own plugin for coverage counts by positions in the text that it is given.
    const coverage = lowered && { customCoverageInstrumentation: { inputSourceMap: lowered.map } };
    if (coverage) Object.assign(options, merge<object>(options, { experimental: coverage }));
    // A warm run never gets here, and so never loads SWC.
    const swcJest = require(swc.transformer) as TransformerFactory<Transformer<unknown>>;
    const transformer = swcJest.createTransformer(options) as Transformer<unknown>;
    const { plugins, cacheRoot } = options.jsc!.experimental!;
    if (!isWarm && plugins!.length > 0) {
      warmUp(join(cacheRoot!, hash(CODE, swc.version)), () => now(transformer, "", file, jest));
      isWarm = true;
    }
    const supportsStaticESM = options.module!.type === "es6";
    const output = yield run(transformer, input.source, file, { ...jest, supportsStaticESM });
    const { code, map } = lowered ? mappedBack(output, lowered) : output;
    return { code: hoistImportedMocks(code), map };
  }

  return {
    canInstrument: inline.experimental?.customCoverageInstrumentation?.enabled === true,
    getCacheKey(...[source, file, jest]: Call) {
      const { rootDir } = jest.config;
      const options = [usersOptions(inline, file, rootDir), optionsFor(file), dialectOf(file)];
      const tools = [swc.version, process.version, process.env.NODE_ENV, loaderOf(file, jest)];
      const modes = [jest.instrument, jest.supportsStaticESM, jest.supportsDynamicImport];
      const facts = JSON.stringify([options, tools, modes]);
      return hash(source, relative(rootDir, file), jest.configString, CODE, facts);
    },
    ...processing(compile, explained),
  };
}

/** SWC's own account of a plugin that fails runs to a page, and names no remedy. */
function explained(error: unknown, source: string, file: string): unknown {
  const isOurs = error instanceof Error && error.message.includes(swc.wasm);
  return isOurs && !swc.isTested ? cannotLoad(swc.version) : explainDepth(error, source, file);
}

export = { createTransformer };
