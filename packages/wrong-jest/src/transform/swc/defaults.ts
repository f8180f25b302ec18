/** The SWC options that a file needs in order to run, under those that the user gave. */
import type { Options, ParserConfig } from "@swc/core";
import type { Call } from "../calls";
import { jsxOptions } from "../jsx";
import { moduleFormat } from "../module-format";
import type { File, Keeps } from "../tsc";
import { merge } from "./swcrc";
import { isTypeScript, type Dialect, type Jsx } from "../tsconfig";

export function withDefaults(users: Options, file: File, jest: Call[2]): Options {
  const { name, dialect, outline } = file;
  const { isEsm, keepsImportCalls } = moduleFormat(name, jest, outline);

  // In a script, SWC leaves `import()` as it is, and loses the name of a decorated class.
  const needsModule =
    outline.has("importCall") || (outline.has("decorators") && !dialect.legacyDecorators);
  const isStrict = dialect.isStrict || /\.m[jt]s$/.test(name);
  const isSloppy =
    needsModule && !isStrict && !outline.has("modules") && !outline.has("importMeta");

  const defaults: Options = {
    // A script stays in sloppy mode, as it does under plain Jest.
    isModule: isEsm || needsModule || isStrict || "unknown",
    module: {
      type: "commonjs",
      ignoreDynamic: keepsImportCalls,
      ...(isSloppy && !isEsm && { strictMode: false, allowTopLevelThis: true }),
    },
    jsc: {
      transform: {
        ...(dialect.legacyDecorators && { legacyDecorator: true }),
        ...(!users.jsc?.transform?.react && { react: jsxOptions(file) }),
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

/** tsconfig.json under the user's options, and the syntax that those options keep for SWC. */
export function underUsers({ jsc }: Options, given: Dialect): [Dialect, Keeps] {
  const own = jsc?.transform ?? {};
  const legacyDecorators = !own.decoratorVersion && (own.legacyDecorator ?? given.legacyDecorators);
  const defines = own.useDefineForClassFields;
  const classFields = defines === undefined ? given.classFields : defines ? "define" : "assign";
  const keeps = {
    decorators: legacyDecorators
      ? own.decoratorMetadata !== undefined || !given.legacyDecorators
      : Boolean(own.decoratorVersion ?? jsc?.parser?.decorators),
    // SWC defines fields as tsc does.
    fields: defines !== undefined || classFields === "define",
  };
  const jsx = (own.react as Jsx | undefined) ?? given.jsx;
  return [{ ...given, legacyDecorators, classFields, jsx }, (syntax) => keeps[syntax]];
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
