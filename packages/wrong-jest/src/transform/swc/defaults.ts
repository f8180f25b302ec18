/** The SWC options that a file needs in order to run, under those that the user gave. */
import type { TransformOptions } from "@jest/transform";
import type { Options, ParserConfig } from "@swc/core";
import { isAtLeast } from "../../shared/versions";
import { jsxOptions } from "../jsx";
import { loaderOf, moduleFormat } from "../module-format";
import { outlineWith, read, type Feature, type Outline } from "../outline";
import type { File } from "../tsc";
import { merge } from "./swcrc";
import { isTypeScript, type Dialect } from "../tsconfig";

export function withDefaults(
  users: Options,
  file: File,
  jest: TransformOptions,
  version: string,
): Options {
  const { name, dialect, outline = outlineWith() } = file;
  const has = (feature: Feature): boolean => outline.features.has(feature);
  const { isEsm, keepsImportCalls } = moduleFormat(name, jest, outline);

  // In a script, SWC leaves `import()` as it is, and loses the name of a decorated class.
  const needsModule = has("importCall") || (has("decorators") && !isLegacy(users, dialect));
  const isScript = !has("modules") && !has("importMeta");
  const isSloppy = needsModule && isScript && !dialect.isStrict && !/\.m[jt]s$/.test(name);

  const defaults: Options = {
    // A script stays in sloppy mode, as it does under plain Jest.
    isModule: isEsm || needsModule || dialect.isStrict || /\.m[jt]s$/.test(name) || "unknown",
    module: {
      type: "commonjs",
      ignoreDynamic: keepsImportCalls,
      ...(isSloppy && !isEsm && { strictMode: false, allowTopLevelThis: true }),
    },
    jsc: {
      transform: {
        ...decoratorOptions(users, dialect, version),
        ...(!users.jsc?.transform?.react && { react: jsxOptions(outline, dialect.jsx) }),
        ...(dialect.classFields && { useDefineForClassFields: dialect.classFields === "define" }),
        ...(dialect.keepsImports && { verbatimModuleSyntax: true }),
      },
    },
  };
  const options = merge(defaults, users);
  options.jsc!.parser = parserFor(name, users.jsc?.parser);
  options.module = { ...options.module, type: isEsm ? "es6" : "commonjs" };
  return options;
}

const isLegacy = ({ jsc }: Options, dialect: Dialect): boolean | undefined =>
  !jsc?.transform?.decoratorVersion &&
  (jsc?.transform?.legacyDecorator ?? dialect.legacyDecorators);

function decoratorOptions(users: Options, dialect: Dialect, version: string): object {
  if (isLegacy(users, dialect)) return { legacyDecorator: true };
  if (users.jsc?.parser?.decorators) return {};
  return { decoratorVersion: isAtLeast(version, "1.16") ? "2023-11" : "2022-03" };
}

/** True when the user's options ask for other decorators than tsconfig.json does, or for SWC's. */
export function hasOwnDecorators({ jsc }: Options, dialect: Dialect): boolean {
  const { decoratorVersion, decoratorMetadata, legacyDecorator } = jsc?.transform ?? {};
  if (decoratorVersion || decoratorMetadata !== undefined) return true;
  return dialect.legacyDecorators
    ? legacyDecorator === false
    : !!(legacyDecorator || jsc?.parser?.decorators);
}

/**
 * A second parse adds up to half to a file's time. So it is skipped where the text lacks a word
 * that each of the features that matter must have. Only the tree says that a feature is there.
 */
export function outlineOf(
  file: Omit<File, "outline">,
  jest: TransformOptions,
): Outline | undefined {
  const { name, source, dialect } = file;
  const has = (...words: string[]): boolean => words.some((word) => source.includes(word));
  const isWorthParsing =
    loaderOf(name, jest) !== "jest" ||
    (/\bclass\b/.test(source) && (has("@") || dialect.classFields === "assign")) ||
    (isTypeScript(name) && /\b(?:namespace|module)\s/.test(source)) ||
    (has("</", "/>") && (has("@jsx") || (!dialect.jsx?.runtime && has("React")))) ||
    /import\s*[(/]/.test(source);
  return isWorthParsing ? read(source, name).outline : outlineWith();
}

/** The file's extension decides on TypeScript and JSX, whatever the user's parser is for. */
function parserFor(file: string, users: ParserConfig | undefined): ParserConfig {
  const syntax = isTypeScript(file) ? "typescript" : (users?.syntax ?? "ecmascript");
  const given = users?.syntax === syntax ? users : {};
  if (syntax === "typescript") {
    return { decorators: true, ...given, syntax, tsx: !/\.[cm]?ts$/.test(file) };
  }
  return {
    jsx: true,
    decorators: true,
    // Both `@tag export class` and `export @tag class` parse with this.
    decoratorsBeforeExport: true,
    explicitResourceManagement: true,
    autoAccessors: true,
    ...given,
    syntax,
  } as ParserConfig;
}
