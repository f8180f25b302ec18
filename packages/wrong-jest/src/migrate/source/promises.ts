/** Where the promise of a `.resolves` or a `.rejects` comes from. */
import type * as t from "@babel/types";
import type { Place } from "babel-plugin-wrong/internal/syntax";
import { Operand } from "../claims/operands";
import { leave } from "../claims/reasons";
import type { Edit, SourceFile } from "./file";
import type { Names } from "./names";

/** The runners call a function to get the promise. */
export function promiseIn(a: Operand, file: SourceFile): Operand {
  if (a.kind !== "function") return a;
  const { node, scope } = a;
  const isThunk = node?.type === "ArrowFunctionExpression" && node.params.length === 0;
  if (!isThunk || node.async || node.body.type === "BlockStatement") leave("arguments");
  return promiseIn(new Operand(file.textOf(node.body), node.body, scope), file);
}

/**
 * The function to give `rescuing`. In `rescuing(() => load())`, a `load` that throws at once would pass
 * for one that rejects. So the call goes into a statement of its own, which is added to `edits`.
 */
export function rejecting(
  a: Operand,
  holder: Place,
  file: SourceFile,
  names: Names,
  edits: Edit[],
): string {
  if ((a.value as t.Function).async && a.kind === "function") return a.text;
  const promise = promiseIn(a, file);
  if (promise.node!.type === "Identifier") return `() => ${promise}`;

  const at = holder.node.start!;
  const indent = file.lineBefore(at);
  const isInBlock = holder.key === "body" && holder.index !== undefined;
  if (!isInBlock || indent.trim() !== "") leave("no-room");
  const name = names.variableFor(holder);
  const text = `const ${name} = ${promise}${file.semicolon}${file.newline}${indent}`;
  edits.push({ start: at, end: at, text });
  return `() => ${name}`;
}
