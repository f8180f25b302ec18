/** Swaps babel-jest and @swc/jest for the transformers that add Wrong's plugin to them. */
import { SOURCE_PATTERN, transformerOf, type Compiler } from "./files";
import type { ModuleSetting } from "./jest-config";
import type { WithWrongOptions } from "./with-wrong";

const PACKAGES: Record<Compiler, RegExp> = {
  babel: /(?:^|[\\/])babel-jest(?:$|[\\/])/,
  swc: /(?:^|[\\/])@swc[\\/]jest(?:$|[\\/])/,
};

const SAMPLES = ["js", "jsx", "ts", "tsx", "mjs", "cjs"].map((ending) => `/a.test.${ending}`);

export function mergeTransforms(
  given: Record<string, ModuleSetting>,
  { compiler: fallback = "babel", modules }: WithWrongOptions,
): Record<string, ModuleSetting> {
  // Jest takes the first pattern that matches, so ours goes last.
  const all = { ...given, [SOURCE_PATTERN]: given[SOURCE_PATTERN] ?? transformerOf(fallback) };
  let unclaimed = SAMPLES;

  const merged = Object.entries(all).map(([pattern, entry]): [string, ModuleSetting] => {
    const [name, options] = typeof entry === "string" ? [entry] : entry;
    const claimed = unclaimed.filter((sample) => new RegExp(pattern).test(sample));
    unclaimed = unclaimed.filter((sample) => !claimed.includes(sample));

    const compiler = compilerOf(name);
    if (compiler) {
      return [
        pattern,
        [transformerOf(compiler), { ...options, ...(modules && { wrong: { modules } }) }],
      ];
    }
    if (claimed.length > 0) warnOf(name, claimed);
    return [pattern, entry];
  });
  return Object.fromEntries(merged);
}

const compilerOf = (name: string): Compiler | undefined =>
  (["babel", "swc"] as const).find(
    (each) => PACKAGES[each].test(name) || name === transformerOf(each),
  );

function warnOf(transformer: string, samples: string[]): void {
  const endings = samples.map((sample) => sample.slice(sample.lastIndexOf("."))).join(", ");
  console.warn(
    `Wrong cannot add its plugin to ${transformer}, which compiles ${endings} files here. ` +
      "Assertions there give the right verdict, but no parts, unless that transformer runs the " +
      "plugin itself. To see the parts, compile those files with babel-jest or @swc/jest.",
  );
}
