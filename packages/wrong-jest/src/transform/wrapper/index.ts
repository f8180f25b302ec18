/** `withWrong`'s wrapper around a transformer of the user's, which rewrites the claims. */
import type { Transformer } from "@jest/transform";
import type { Claims, Steps } from "babel-plugin-wrong/internal/transform";
import { claimsIn, compileRewritten, mayHoldClaims } from "babel-plugin-wrong/internal/transform";
import { join } from "node:path";
import { compiled, keepReason } from "../../shared/compiled-files";
import { processing, type Call, type Run } from "../calls";
import { hash, hashOfCode, pluginOptions, type OwnOptions } from "../plugin-options";
import { defaultsFor } from "./defaults";
import { typeScriptUse } from "./type-checks";
import { loadUsersTransformer, type Wrapped } from "./users-transformer";

const CODE = hashOfCode(__dirname);

async function createTransformer(given: Wrapped & OwnOptions): Promise<Transformer<unknown>> {
  compiled.usesWithWrong = true;
  const optionsFor = pluginOptions(given);
  const users = await loadUsersTransformer(given);
  const defaults = defaultsFor(given.path, { ...given.options, wrong: given.wrong });

  /** The user's transformer, and the arguments that Jest would give it. */
  const asJestWould = (...[source, file, jest]: Call): [Transformer<unknown>, Call] => [
    users.for(jest.config),
    [source, file, { ...jest, transformerConfig: given.options ?? {} }],
  ];

  function keyFrom(theirKey: string | undefined, ...[source, file, jest]: Call): string {
    const options = optionsFor(file);
    const rest = theirKey ?? `${jest.configString}${jest.instrument}`;
    const key = hash(rest, source, file, CODE, JSON.stringify(options));
    if (!mayHoldClaims(source, options)) compiled.reasonPaths.delete(file);
    else compiled.reasonPaths.set(file, join(jest.config.cacheDirectory, "wrong-reasons", key));
    return defaults?.keyFrom(key, source, file, jest) ?? key;
  }

  function* compile(theirs: Transformer<unknown>, run: Run, ...[source, file, jest]: Call): Steps {
    const options = optionsFor(file);
    if (!mayHoldClaims(source, options)) return yield run(theirs, source, file, jest);
    let reason: string | undefined;
    const onUnparsed = (why: string): string => (reason = `Wrong cannot parse this file: ${why}`);
    const findClaims = (): Claims | undefined => claimsIn(source, file, options, { onUnparsed });
    const output = yield* compileRewritten(source, findClaims, {
      compile: (text) => run(theirs, text, file, jest),
      typeScript: typeScriptUse(theirs, source, file, jest),
      instruments: jest.instrument && theirs.canInstrument === true,
      onRefused: (why) => (reason = why),
    });
    keepReason(file, reason);
    return output;
  }

  const { process, processAsync } = processing((run, ...ours) => {
    const [theirs, call] = asJestWould(...ours);
    const steps = compile(theirs, run, ...call);
    return defaults?.after(steps, run, ...call) ?? steps;
  });

  return {
    get canInstrument() {
      return users.current.canInstrument;
    },
    getCacheKey(...ours) {
      const [theirs, call] = asJestWould(...ours);
      return keyFrom(theirs.getCacheKey?.(...call), ...call);
    },
    async getCacheKeyAsync(...ours) {
      const [theirs, call] = asJestWould(...ours);
      const key = theirs.getCacheKeyAsync?.(...call) ?? theirs.getCacheKey?.(...call);
      return keyFrom(await key, ...call);
    },
    // Jest asks whether there is a `process`, to learn whether a file can be loaded without waiting.
    ...(users.current.process && { process }),
    processAsync,
  };
}

export = { createTransformer };
