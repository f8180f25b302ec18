/** The SWC options that a file needs in order to run, under those that the user gave. */
import type { TransformOptions } from "@jest/transform";
import type { Options, ParserConfig, TransformConfig } from "@swc/core";
import { isAtLeast } from "../../shared/versions";
import { parameterDecoratorsError } from "../errors";
import { jsxOptions } from "../jsx";
import { loaderOf, moduleFormat } from "../module-format";
import { emptyOutline, outlineOf, type Feature } from "../outline";
import { merge } from "./swcrc";
import { isTypeScript, type Dialect } from "../tsconfig";

export interface File {
  name: string;
  source: string;
  dialect: Dialect;
  jest: TransformOptions;
}

export function withDefaults(users: Options, file: File, swcVersion: string): Options {
  const { name, source, dialect, jest } = file;
  const decorators = decoratorOptions(users, dialect, swcVersion);
  const hasStandardDecorators = !!(decorators.decoratorVersion ?? ownVersion(users));
  const outline =
    (isWorthParsing(file, hasStandardDecorators) && outlineOf(source, name)) || emptyOutline();
  const has = (feature: Feature): boolean => outline.features.has(feature);
  if (decorators.decoratorVersion && has("parameterDecorators")) {
    throw parameterDecoratorsError(name);
  }
  const { isEsm, keepsImportCalls } = moduleFormat(name, jest, outline);

  // In a script, SWC leaves `import()` as it is, and loses the name of a decorated class.
  const needsModule = has("importCall") || (has("decorators") && hasStandardDecorators);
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
        ...decorators,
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

const ownVersion = ({ jsc }: Options): string | undefined => jsc?.transform?.decoratorVersion;

function decoratorOptions(users: Options, dialect: Dialect, swcVersion: string): TransformConfig {
  if (ownVersion(users)) return {};
  const { legacyDecorator = dialect.legacyDecorators } = users.jsc?.transform ?? {};
  if (legacyDecorator) return { legacyDecorator, decoratorMetadata: dialect.decoratorMetadata };
  if (users.jsc?.parser?.decorators) return {};
  // 2022-03 runs a field's initializers in the other order, but early SWC 1.15 has no later version.
  return { decoratorVersion: isAtLeast(swcVersion, "1.16") ? "2023-11" : "2022-03" };
}

/**
 * A second parse adds up to half to a file's time. So it is skipped where the text lacks a word
 * that each of the features above must have. Only the tree says that a feature is there.
 */
function isWorthParsing({ name, source, dialect, jest }: File, decorators: boolean): boolean {
  const has = (...words: string[]): boolean => words.some((word) => source.includes(word));
  const opensCall = (rest: string): boolean => ["(", "/"].includes(rest.trimStart().charAt(0));
  return (
    loaderOf(name, jest) !== "jest" ||
    (decorators && has("@") && has("class")) ||
    (has("</", "/>") && (has("@jsx") || (!dialect.jsx?.runtime && has("React")))) ||
    source.split("import").slice(1).some(opensCall)
  );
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
