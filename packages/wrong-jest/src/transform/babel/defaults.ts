/** The plugins that a file needs in order to run, less those that the user's config supplies. */
import type { PluginItem, PluginObj, TransformOptions } from "@babel/core";
import type { Syntax } from "./probes";
import type { Call } from "../calls";
import { jsxOptions } from "../jsx";
import { moduleFormat } from "../module-format";
import type { File } from "../tsc";

type Plugin = [path: string, options: object];

export interface Defaults {
  /** Our own plugins, which run in Babel 7 and 8. */
  own: Plugin[];
  /** Babel 7's plugins. They come after ours. */
  stock: Plugin[];
  /** The parser's plugins for all that those compile. */
  syntax: string[];
  sourceType?: "module" | "unambiguous";
  /** True when the user's config turns imports into something else. */
  hasModulesPlugin: boolean;
  /** False when babel-preset-jest would find nothing to hoist. */
  hasMocks: boolean;
}

interface Facts extends File {
  jest: Call[2];
  /** False once TypeScript's compiler has taken them out. */
  hasTypes: boolean;
  /** The names that are Wrong's without an import. */
  globals: string[];
  isCompiledByUser(syntax: Syntax): boolean;
}

export function defaultsFor(file: Facts): Defaults {
  const { name, outline, dialect, isCompiledByUser } = file;
  // A file that only the user's config can parse is taken to have all that it may have.
  const needs = (syntax: Syntax): boolean =>
    outline.mayHave(syntax) && !isCompiledByUser(syntax) && outline.has(syntax) !== false;
  const { isEsm, keepsImportCalls } = moduleFormat(name, file.jest, outline);
  const hasModulesPlugin = isCompiledByUser("modules");

  const hasMocks = outline.has("mocks") !== false;
  const defaults: Defaults = { own: [], stock: [], syntax: [], hasModulesPlugin, hasMocks };
  const add = (plugin: string, options: object = {}): void =>
    void defaults.stock.push([require.resolve(`@babel/plugin-${plugin}`), options]);

  if (hasMocks) defaults.own.push([require.resolve("./mock-globals"), { globals: file.globals }]);
  if (file.hasTypes && !isCompiledByUser("typescript")) {
    const jsx = jsxOptions(file);
    defaults.syntax.push("typescript");
    add("transform-typescript", {
      isTSX: name.endsWith("x"),
      allowDeclareFields: true,
      onlyRemoveTypeImports: dialect.keepsImports,
      jsxPragma: jsx.pragma,
      jsxPragmaFrag: jsx.pragmaFrag,
    });
  }
  if (needs("using")) add("transform-explicit-resource-management");
  if (!/\.[cm]?ts$/.test(name) && needs("jsx")) {
    defaults.syntax.push("jsx");
    add("transform-react-jsx", jsxOptions(file));
  }
  if (!isEsm && needs("namespaceExport")) add("transform-export-namespace-from");
  const needsImportCalls = !keepsImportCalls && needs("importCall");
  if (needsImportCalls) add("transform-dynamic-import");
  if (isEsm || hasModulesPlugin) return defaults;

  const isModule = outline.has("modules") || outline.has("importMeta") || /\.m[jt]s$/.test(name);
  // Babel compiles a top-level `using` only in a module, and adds "use strict" only to one.
  const passesForModule = !isModule && (dialect.isStrict === true || outline.has("topLevelUsing"));
  if (passesForModule) {
    add("transform-modules-commonjs", { strictMode: !!dialect.isStrict, allowTopLevelThis: true });
  } else if (isModule || needsImportCalls || !outline.read().tree) {
    add("transform-modules-commonjs");
  }
  // A script stays in sloppy mode, as it does under plain Jest.
  return { ...defaults, sourceType: passesForModule ? "module" : "unambiguous" };
}

/** Babel caches a preset by its identity. */
const presets = new Map<string, () => TransformOptions>();

export function presetOf(plugins: Plugin[], { syntax, sourceType }: Defaults): PluginItem {
  const key = JSON.stringify([plugins, syntax, sourceType]);
  if (!presets.has(key)) {
    const parsing: PluginObj = {
      manipulateOptions: (_, parser) => void parser.plugins.push(...syntax),
      visitor: {},
    };
    const preset = { plugins: [...plugins, parsing], ...(sourceType && { sourceType }) };
    presets.set(key, () => preset);
  }
  return presets.get(key)!;
}
