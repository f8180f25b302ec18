/** The transformer of either preset, for `withWrong` to fall back on. */
import type { SyncTransformer } from "@jest/transform";

export type Compiler = "babel" | "swc";

type Transformer = SyncTransformer<object> &
  Required<Pick<SyncTransformer<object>, "getCacheKey" | "processAsync">>;

/** Returns a function that loads and makes the transformer on its first call. */
export function presetsTransformer(compiler: Compiler, options: object): () => Transformer {
  let made: Transformer | undefined;
  return () => {
    const factory = (compiler === "swc" ? require("./swc") : require("./babel")) as {
      createTransformer(options: object): Transformer;
    };
    return (made ??= factory.createTransformer(options));
  };
}
