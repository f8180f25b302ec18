/** Learns what the user's Babel config compiles, by running it on a sample of each syntax. */
import type * as Babel from "@babel/core";
import { babel } from "./peers";
import { featuresOf, type Feature } from "../features";

const SAMPLES = {
  typescript: "sample!;",
  decorators: "@sample class Sample {}",
  using: "{ using sample = null; }",
  jsx: "<sample />;",
  namespaceExport: 'export * as sample from "sample";',
  importCall: 'import("sample");',
  modules: "export default 0;",
} satisfies Partial<Record<Feature, string>>;

export type Syntax = keyof typeof SAMPLES;

/** The user's config for one file, as Babel's `loadOptions` gives it. */
export type Loaded = Babel.TransformOptions | null;

const answers = new Map<string, boolean>();

export const hasPlugins = (loaded: Loaded): boolean => pluginsIn(loaded ?? {}).length > 0;

export function compiledBy(loaded: Loaded): (syntax: Syntax) => boolean {
  const plugins = pluginsIn(loaded ?? {});
  if (plugins.length === 0) return () => false;
  const config = plugins.map(idOf).join();
  return (syntax) => {
    const key = `${syntax} ${config}`;
    if (!answers.has(key)) answers.set(key, probe(loaded!, syntax));
    return answers.get(key)!;
  };
}

function probe(loaded: Babel.TransformOptions, syntax: Syntax): boolean {
  try {
    const options = { ...loaded, sourceType: "module", ast: true, code: false } as const;
    return !featuresOf(babel.transformSync(SAMPLES[syntax], options)!.ast!).features.has(syntax);
  } catch {
    return false;
  }
}

const pluginsIn = ({ plugins, presets }: Babel.TransformOptions): object[] => [
  ...((plugins ?? []) as object[]),
  ...((presets ?? []) as Babel.TransformOptions[]).flatMap(pluginsIn),
];

/** Babel makes one object for a plugin with its options, and gives it to each file that has both. */
const ids = new WeakMap<object, number>();
let count = 0;

function idOf(plugin: object): number {
  if (!ids.has(plugin)) ids.set(plugin, count++);
  return ids.get(plugin)!;
}
