/** Lays an assertion out over lines, as its `expect` was. */
import type * as t from "@babel/types";
import type { Expectation } from "./expectations";
import type { SourceFile } from "./file";

/** `opening` `arrow` `body`, `explanation` `)`. */
export interface Pieces {
  opening: string;
  arrow: string;
  body: string;
  explanation: string | undefined;
}

const BREAK = /[\n\r]/;

export function laidOut(file: SourceFile, found: Expectation, pieces: Pieces): string {
  const { opening, arrow, body, explanation } = pieces;
  const closing = explanation ? `, ${explanation})` : ")";
  const inner = innerIndent(file, found, body);
  if (inner === undefined) return `${opening}${arrow} ${body}${closing}`;
  const outer = file.indentAt(found.whole.node.start!);
  const { newline } = file;
  return `${opening}${arrow}${newline}${inner}${body}${explanation ? closing : newline + outer + closing}`;
}

/** The indentation of the first piece of the `expect` that began a line, unless the claim keeps that. */
function innerIndent(file: SourceFile, found: Expectation, body: string): string | undefined {
  const call = found.whole.node as t.CallExpression;
  if (call.loc!.start.line === call.loc!.end.line) return undefined;
  const dot = file.text.lastIndexOf(".", (call.callee as t.MemberExpression).property.start!);
  const starts = [...found.expect.node.arguments, { start: dot }, ...call.arguments.slice(0, 1)];
  for (const { start } of starts) {
    const before = file.lineBefore(start!);
    const isKept = body.includes(`[${file.newline}${before}`) && start === call.arguments[0]?.start;
    if (before.trim() === "" && !isKept) return before;
  }
  return undefined;
}

/** A call's arguments from one position on, as an array. */
export function argumentList(file: SourceFile, call: t.CallExpression, from: number): string {
  const first = call.arguments[from];
  if (!first) return "[]";
  const before = file.text.slice(
    from === 0 ? call.callee.end! : call.arguments[from - 1]!.end!,
    first.start!,
  );
  // Any comment that stands before the bracket or the comma is lost, and the statement is left.
  const gap = /^\s*[(,]([^]*)/.exec(before)?.[1] ?? "";
  const items = file.text.slice(first.start!, call.end! - 1);
  return `[${BREAK.test(gap) ? gap : gap.trimStart()}${items}]`;
}
