/** Decides which files TypeScript's compiler turns into JavaScript, before Babel or SWC sees them. */
import type { Mapped, Options } from "babel-plugin-wrong/internal/transform";
import { inlineMap, rewriteSource } from "babel-plugin-wrong/internal/transform";
import type { Feature, Outline } from "../outline";
import { isTypeScript, type Dialect } from "../tsconfig";

export interface File {
  name: string;
  source: string;
  outline: Outline | undefined;
  dialect: Dialect;
}

/** The syntax that a preset keeps for its own compiler, because the user's config decides it. */
export type Keeps = (syntax: "decorators" | "fields") => boolean;

/** True if the file has syntax to which the stock transforms give another meaning than tsc does. */
export function needsTsc({ name, source, outline, dialect }: File, keeps: Keeps): boolean {
  // Babel's parser refuses some legacy decorators, such as one on a rest parameter.
  const mayBeRefused = isTypeScript(name) && dialect.legacyDecorators && source.includes("@");
  if (!outline) return !!mayBeRefused && !keeps("decorators");
  const has = (feature: Feature): boolean => outline.features.has(feature);
  if (has("decorators")) return !keeps("decorators");
  const fieldsDiffer =
    has("parameterProperties") || (has("fields") && dialect.classFields === "assign");
  return has("namespaces") || (fieldsDiffer && !!dialect.classFields && !keeps("fields"));
}

/** JavaScript with its claims rewritten. Imports, exports and JSX are left for the next compiler. */
export function throughTsc(file: File, options: Options): Mapped {
  const { transpile } = require("./transpile") as typeof import("./transpile");
  const output = transpile(file, rewriteSource(file.source, file.name, options));
  if (file.outline) return output;
  // Only TypeScript can parse this file, so its claims are quoted as that has printed them.
  return rewriteSource(inlineMap(output.code, output.map), `${file.name}.js`, options) ?? output;
}
