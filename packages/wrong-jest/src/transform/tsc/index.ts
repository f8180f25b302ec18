/** Decides which files TypeScript's compiler turns into JavaScript, before Babel or SWC sees them. */
import type { Mapped, Options } from "babel-plugin-wrong/internal/transform";
import { claimsIn, inlineMap, rewriteSource } from "babel-plugin-wrong/internal/transform";
import { Outline } from "../outline";
import { isTypeScript, type Dialect } from "../tsconfig";

export interface File {
  name: string;
  source: string;
  outline: Outline;
  dialect: Dialect;
}

export const fileOf = (name: string, source: string, dialect: Dialect): File => ({
  name,
  source,
  dialect,
  outline: new Outline(source, name),
});

/** The syntax that a preset keeps for its own compiler, because the user's config decides it. */
export type Keeps = (syntax: "decorators" | "fields") => boolean;

/** True if the file has syntax to which the stock transforms give another meaning than tsc does. */
export function needsTsc({ name, outline, dialect }: File, keeps: Keeps): boolean {
  // Babel's parser refuses some legacy decorators, such as one on a rest parameter.
  const mayBeRefused = isTypeScript(name) && dialect.legacyDecorators;
  if (outline.has("decorators") ?? mayBeRefused) return !keeps("decorators");
  if (isTypeScript(name) && outline.has("namespaces")) return true;
  if (!dialect.classFields || keeps("fields")) return false;
  const assignsFields = dialect.classFields === "assign" && outline.has("fields");
  return Boolean(assignsFields || outline.has("parameterProperties"));
}

/** JavaScript with its claims rewritten. Imports, exports and JSX are left for the next compiler. */
export function throughTsc(file: File, options: Options): Mapped {
  const { transpile } = require("./transpile") as typeof import("./transpile");
  const { tree } = file.outline.read();
  const output = transpile(file, claimsIn(file.source, file.name, options, { tree })?.inSource());
  if (tree) return output;
  // Only TypeScript can parse this file, so its claims are quoted as that has printed them.
  return rewriteSource(inlineMap(output.code, output.map), `${file.name}.js`, options) ?? output;
}
