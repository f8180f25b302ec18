/** `withWrong`'s wrapper around a transformer of the user's, which rewrites the claims. */
import type { TransformedSource, Transformer } from "@jest/transform";
import {
  claimsIn,
  compileRewritten,
  mayHoldClaims,
  runAsync,
  runSync,
  type Claims,
  type Steps,
} from "babel-plugin-wrong/internal/transform";
import { join } from "node:path";
import { compiled, keepReason } from "../../shared/compiled-files";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "../plugin-options";
import type { Call, Run } from "./calls";
import { defaultsFor } from "./defaults";
import { typeScriptUse } from "./type-checks";
import { loadUsersTransformer, type Wrapped } from "./users-transformer";

const CODE = hashOfCode(__dirname);

async function createTransformer(given: Wrapped & OwnOptions): Promise<Transformer<unknown>> {
  compiled.usesWithWrong = true;
  const optionsFor = pluginOptions(given);
  const users = await loadUsersTransformer(given);
  const defaults = defaultsFor(given.path, { ...given.options, wrong: given.wrong });

  /** Calls `use` with the user's transformer, and with the arguments that Jest would give it. */
  function asJestWould<Result>(use: (theirs: Transformer<unknown>, ...call: Call) => Result) {
    return (...[source, file, jest]: Call): Result =>
      use(users.for(jest.config), source, file, {
        ...jest,
        transformerConfig: given.options ?? {},
      });
  }

  function keyFrom(theirKey: string | undefined, ...[source, file, jest]: Call): string {
    const options = optionsFor(file);
    const rest = theirKey ?? `${jest.configString}${jest.instrument}`;
    const key = hash(rest, source, file, CODE, JSON.stringify(options));
    if (!mayHoldClaims(source, options)) compiled.reasonPaths.delete(file);
    else compiled.reasonPaths.set(file, join(jest.config.cacheDirectory, "wrong-reasons", key));
    return defaults?.keyFrom(key, source, file, jest) ?? key;
  }

  function* compile(theirs: Transformer<unknown>, run: Run, ...[source, file, jest]: Call): Steps {
    let reason: string | undefined;
    const options = optionsFor(file);
    const findClaims = (): Claims | undefined =>
      claimsIn(source, file, options, {
        onUnparsed: (why) => (reason = `Wrong cannot parse this file: ${why}`),
      });
    const output = !mayHoldClaims(source, options)
      ? yield run(theirs, source)
      : yield* compileRewritten(source, findClaims, {
          compile: (text) => run(theirs, text),
          typeScript: typeScriptUse(theirs, file, jest),
          instruments: jest.instrument && theirs.canInstrument === true,
          onRefused: (why) => (reason = why),
        });
    keepReason(file, reason);
    return output;
  }

  function stepsOf(theirs: Transformer<unknown>, run: Run, ...call: Call): Steps {
    const steps = compile(theirs, run, ...call);
    return defaults?.after(steps, run, ...call) ?? steps;
  }

  const process = asJestWould((theirs, source, file, jest): TransformedSource => {
    const run: Run = (transformer, text) => transformer.process!(text, file, jest);
    return runSync(stepsOf(theirs, run, source, file, jest)) as TransformedSource;
  });

  return {
    get canInstrument() {
      return users.current.canInstrument;
    },
    getCacheKey: asJestWould((theirs, ...call) => keyFrom(theirs.getCacheKey?.(...call), ...call)),
    getCacheKeyAsync: asJestWould(async (theirs, ...call) =>
      keyFrom(await (theirs.getCacheKeyAsync?.(...call) ?? theirs.getCacheKey?.(...call)), ...call),
    ),
    // Jest asks whether there is a `process`, to learn whether a file can be loaded without waiting.
    ...(users.current.process && { process }),
    processAsync: asJestWould((theirs, source, file, jest) => {
      const run: Run = (transformer, text) =>
        transformer.processAsync?.(text, file, jest) ?? transformer.process!(text, file, jest);
      return runAsync(stepsOf(theirs, run, source, file, jest)) as Promise<TransformedSource>;
    }),
  };
}

export = { createTransformer };
