/** Decides which files TypeScript's compiler turns into JavaScript, before Babel or SWC sees them. */
import {
  inlineMap,
  rewriteSource,
  type Mapped,
  type Options,
} from "babel-plugin-wrong/internal/transform";
import type { Feature, Outline } from "../outline";
import { isTypeScript, type Dialect } from "../tsconfig";

export interface File {
  name: string;
  source: string;
  outline: Outline | undefined;
  dialect: Dialect;
}

/** The syntax that a preset keeps for its own compiler, as the user's config has its say on it. */
export type Keeps = (syntax: "decorators" | "fields") => boolean;

/** True if the file has syntax to which the stock transforms give another meaning than tsc does. */
export function needsTsc({ name, source, outline, dialect }: File, keeps: Keeps): boolean {
  // Babel's parser refuses some legacy decorators, such as one on a rest parameter.
  const mayHaveOdd = isTypeScript(name) && dialect.legacyDecorators && source.includes("@");
  if (!outline) return !!mayHaveOdd && !keeps("decorators");
  const has = (feature: Feature): boolean => outline.features.has(feature);
  if (has("decorators")) return !keeps("decorators");
  const hasOddFields =
    has("parameterProperties") || (has("fields") && dialect.classFields === "assign");
  return has("namespaces") || (hasOddFields && !!dialect.classFields && !keeps("fields"));
}

/** JavaScript with its claims rewritten. Imports, exports and JSX are left for the next compiler. */
export function throughTsc(file: File, options: Options): Mapped {
  const { transpile } = require("./transpile") as typeof import("./transpile");
  const rewrite = (code: string): Mapped | undefined => rewriteSource(code, file.name, options);
  // Claims are quoted as the user wrote them, unless only TypeScript can parse the file.
  const output = transpile(file, rewrite(file.source));
  return (!file.outline && rewrite(inlineMap(output.code, output.map))) || output;
}
