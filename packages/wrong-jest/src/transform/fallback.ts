/**
 * `withWrong`'s transformer for source files that the config has no transform for. Many projects
 * have no such file, so the compiler loads on first use.
 */
import type { Transformer } from "@jest/transform";
import { compiled } from "../shared/compiled-files";
import type { OwnOptions } from "./plugin-options";
import { presetsTransformer, type Compiler } from "./presets-transformer";
import { markChanges } from "./settings-watch";

function createTransformer(given: OwnOptions & { compiler: Compiler }): Transformer<object> {
  compiled.usesWithWrong = true;
  markChanges(given);
  const get = presetsTransformer(given.compiler, { wrong: given.wrong });
  return {
    get canInstrument() {
      return get().canInstrument;
    },
    getCacheKey: (...call) => get().getCacheKey(...call),
    getCacheKeyAsync: async (...call) => (get().getCacheKeyAsync ?? get().getCacheKey)(...call),
    process: (...call) => get().process(...call),
    processAsync: (...call) => get().processAsync(...call),
  };
}

export = { createTransformer };
