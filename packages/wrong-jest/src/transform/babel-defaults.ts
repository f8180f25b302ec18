/** The plugins that a file needs in order to run, less those that the user's config supplies. */
import type { PluginItem, TransformOptions } from "@babel/core";
import type { CallerTransformOptions } from "@jest/transform";
import { jsxRuntimeOf } from "./jsx";

interface File {
  source: string;
  name: string;
  isEsm: boolean;
  /** Under `--experimental-vm-modules`, `import()` is how CommonJS loads an ES module. */
  keepsImportCalls: boolean;
}

interface Default {
  plugin: string;
  /** Matches the name of a plugin that does the same job. */
  covered: RegExp;
  /** The plugin's options, or false when the file has no need of it. */
  options(file: File): object | false;
  /** The parser's plugins for the syntax that it compiles. */
  syntax?: string[];
}

export interface Defaults {
  plugins: PluginItem[];
  syntax: string[];
  sourceType?: "unambiguous";
  /** True when the user's config turns imports into something else. */
  hasModulesPlugin: boolean;
}

const isTypeScript = (name: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(name);

const DEFAULTS: Default[] = [
  {
    plugin: "transform-typescript",
    covered: /transform-typescript/,
    syntax: ["typescript"],
    options: ({ name }) =>
      isTypeScript(name) && { isTSX: name.endsWith("x"), allowDeclareFields: true },
  },
  {
    plugin: "proposal-decorators",
    covered: /(?:proposal|transform)-decorators/,
    syntax: ["decorators", "decoratorAutoAccessors"],
    options: ({ source }) =>
      /(?:^|[\s{;(])@[\w$(]/.test(source.replace(/^\s*(?:\/[/*]|\*).*/gm, "")) && {
        version: "2023-11",
      },
  },
  {
    plugin: "transform-explicit-resource-management",
    covered: /(?:proposal|transform)-explicit-resource-management/,
    options: ({ source }) => /\busing +[\w$]+ *(?:[=:]|of\b)/.test(source) && {},
  },
  {
    plugin: "transform-react-jsx",
    covered: /^(?!.*syntax).*jsx/i,
    syntax: ["jsx"],
    options: ({ name, source }) =>
      !/\.[cm]?ts$/.test(name) && /<\/|\/>/.test(source) && { runtime: jsxRuntimeOf(source) },
  },
  {
    plugin: "transform-export-namespace-from",
    covered: /(?:proposal|transform)-export-namespace-from/,
    options: ({ source, isEsm }) => !isEsm && /\*\s*as\b/.test(source) && {},
  },
  {
    plugin: "transform-dynamic-import",
    covered: /(?:proposal|transform)-dynamic-import|dynamic-import-node/,
    options: ({ source, keepsImportCalls }) =>
      !keepsImportCalls && /\bimport\s*\(/.test(source) && {},
  },
  {
    plugin: "transform-modules-commonjs",
    covered: /transform-modules-/,
    options: ({ source, isEsm }) => !isEsm && /\b(?:import|export)\b|<\/|\/>/.test(source) && {},
  },
];

/** `loaded` is the user's config, as Babel's `loadOptions` gives it. */
export function defaultsFor(
  loaded: object | null,
  source: string,
  name: string,
  { supportsStaticESM, supportsDynamicImport }: CallerTransformOptions,
): Defaults {
  const present = namesIn(loaded ?? {});
  const file = { source, name, isEsm: supportsStaticESM, keepsImportCalls: supportsDynamicImport };
  const needed = DEFAULTS.filter(
    ({ covered, options }) => !present.some((each) => covered.test(each)) && options(file),
  );
  const hasModulesPlugin = present.some((each) => /transform-modules-/.test(each));
  return {
    plugins: needed.map(({ plugin, options }) => [
      require.resolve(`@babel/plugin-${plugin}`),
      options(file),
    ]),
    syntax: needed.flatMap(({ syntax = [] }) => syntax),
    // A script stays in sloppy mode, as it does under plain Jest.
    sourceType: supportsStaticESM || hasModulesPlugin ? undefined : "unambiguous",
    hasModulesPlugin,
  };
}

/** Babel caches a preset by its identity. */
const presets = new Map<string, () => TransformOptions>();

export function presetOf({ plugins, sourceType }: Defaults): PluginItem {
  const preset = { plugins, ...(sourceType && { sourceType }) };
  const key = JSON.stringify(preset);
  if (!presets.has(key)) presets.set(key, () => preset);
  return presets.get(key)!;
}

interface Pass {
  plugins?: { key: string }[];
  presets?: Pass[];
}

const namesIn = ({ plugins = [], presets = [] }: Pass): string[] => [
  ...plugins.map(({ key }) => key.replace(/^.*node_modules[\\/]/, "")),
  ...presets.flatMap(namesIn),
];
