/** Runs TypeScript's compiler on one file. This module loads it, and so is loaded on demand. */
import { composeMaps, type Mapped, type SourceMap } from "babel-plugin-wrong/internal/transform";
import ts from "typescript";
import type { File } from ".";
import { isTypeScript } from "../tsconfig";
import * as mend from "./transformers";

/** One file is compiled with no library, and without these an alias of an array is an `Object`. */
const ARRAYS = "declare global { interface Array<T> {} interface ReadonlyArray<T> {} }";
/** Where a file's JSX is only fragments, TypeScript would drop the import of its factory. */
const ELEMENT = "<a />";

export function transpile(file: File, rewritten: Mapped | undefined): Mapped {
  const { name, source, dialect, outline } = file;
  const input = (rewritten?.code ?? source).replace(/^#!/, "//");
  const added = isTypeScript(name) ? [ARRAYS, outline.has("jsx") ? ELEMENT : ""] : [];
  // From ES2022, static fields stay on a class that a standard decorator has replaced.
  const isStandard = outline.has("decorators") && !dialect.legacyDecorators;
  const target = isStandard && dialect.classFields !== "define" ? "ES2021" : "ES2022";
  const output = ts.transpileModule([input, ...added].join("\n"), {
    fileName: name,
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    compilerOptions: {
      target: ts.ScriptTarget[target],
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      jsx: ts.JsxEmit.Preserve,
      jsxFactory: dialect.jsx?.pragma,
      jsxFragmentFactory: dialect.jsx?.pragmaFrag,
      experimentalDecorators: dialect.legacyDecorators,
      emitDecoratorMetadata: dialect.decoratorMetadata,
      strictNullChecks: dialect.strictNullChecks,
      useDefineForClassFields: dialect.classFields !== "assign",
      verbatimModuleSyntax: dialect.keepsImports,
      sourceMap: true,
    },
    transformers: {
      before: [mend.refuseDropped, mend.cutAt(input.length)],
      after: [mend.metadataByValue, mend.helpersInFunctions, mend.hideFromCoverage],
    },
  });
  const error = output.diagnostics!.find((each) => each.file);
  if (error) throw mend.errorAt(error.file!, error.start!, error.messageText);

  // The first comments hold pragmas, such as `@jsx`, and would go with an import that is dropped.
  const head = `${input.slice(0, ts.getLeadingCommentRanges(input, 0)?.at(-1)?.end ?? 0)}\n`;
  const body = output.outputText.slice(0, output.outputText.lastIndexOf("//# sourceMappingURL"));
  // A module stays one, even if it imported only types.
  const tail = outline.has("modules") === false ? "" : "export {};\n";
  const own = JSON.parse(output.sourceMapText!) as SourceMap;
  const mappings = ";".repeat(head.match(/\r\n|[\n\r\u2028\u2029]/g)!.length) + own.mappings;
  const map = { version: 3, sources: [name], sourcesContent: [input], names: [], mappings };
  return { code: head + body + tail, map: rewritten ? composeMaps(map, rewritten.map) : map };
}
