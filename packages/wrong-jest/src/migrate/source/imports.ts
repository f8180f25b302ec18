/** Adds imports to a file, in its own style. */
import type * as t from "@babel/types";
import { isTypeScript, rootOf, unwrap } from "babel-plugin-wrong/internal/syntax";
import type { Range, SourceFile } from "./file";
import type { Need } from "./names";

export interface Edit extends Range {
  text: string;
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** `isModule` says that the runner takes the file for an ES module, whatever it holds. */
export function importEdits(file: SourceFile, needs: Need[], isModule: boolean): Edit[] {
  const { program } = file.tree;
  const usesImport =
    program.body.some(({ type }) => type === "ImportDeclaration" || type.startsWith("Export")) ||
    isTypeScript(file.path) ||
    file.path.endsWith(".mjs") ||
    (isModule && !file.path.endsWith(".cjs") && !program.body.some(requiredIn));

  return [...new Set(needs.map(({ module }) => module))].sort().map((module) => {
    const wanted = needs.filter((need) => need.module === module);
    const spelt = (as: string): string[] => {
      const names = wanted.map(({ name, local }) => (name === local ? name : name + as + local));
      return [...new Set(names)].sort();
    };
    const list = program.body.map((each) => listFrom(each, module)).find((each) => each?.length);
    if (list)
      return extended(file, list, spelt(list[0]!.type === "ObjectProperty" ? ": " : " as "));

    const source = file.quoted(module);
    const pad = isTight(file) ? "" : " ";
    const line = usesImport
      ? `import {${pad}${spelt(" as ").join(", ")}${pad}} from ${source}`
      : `const {${pad}${spelt(": ").join(", ")}${pad}} = require(${source})`;
    return added(file, line, usesImport);
  });
}

/** The module that a top-level `const … = require(…)` loads. */
function requiredIn(statement: t.Statement): string | undefined {
  const init = statement.type === "VariableDeclaration" && statement.declarations[0]!.init;
  const call = init ? rootOf(init) : undefined;
  if (call?.type !== "CallExpression" || (call.callee as t.Identifier).name !== "require") return;
  return (call.arguments[0] as t.StringLiteral | undefined)?.value;
}

const moduleIn = (statement: t.Statement, usesImport: boolean): string | undefined =>
  statement.type === "ImportDeclaration"
    ? statement.source.value
    : usesImport
      ? undefined
      : requiredIn(statement);

/** The names between the braces of a statement that loads `module`. */
function listFrom(statement: t.Statement, module: string): t.Node[] | undefined {
  if (moduleIn(statement, false) !== module) return undefined;
  if (statement.type === "ImportDeclaration") {
    if (statement.importKind === "type") return undefined;
    return statement.specifiers.filter(({ type }) => type === "ImportSpecifier");
  }
  const { id, init } = (statement as t.VariableDeclaration).declarations[0]!;
  if (id.type !== "ObjectPattern" || unwrap(init!).type !== "CallExpression") return undefined;
  return id.properties.filter(({ type }) => type === "ObjectProperty");
}

function extended(file: SourceFile, list: t.Node[], names: string[]): Edit {
  const last = list.at(-1)!;
  const before = file.lineBefore(last.start!);
  const gap = before.trim() === "" ? file.newline + before : " ";
  return insertion(last.end!, names.map((name) => `,${gap}${name}`).join(""));
}

/** True where the file writes `import {a}`. */
function isTight({ tree, text }: SourceFile): boolean {
  for (const statement of tree.program.body) {
    const module = moduleIn(statement, false);
    const first = module === undefined ? undefined : listFrom(statement, module)?.[0];
    if (first && text[first.start! - 1] === "{") return true;
  }
  return false;
}

/** A statement that begins so would continue the one before it. */
const RUNS_ON = /^[([`+\-/<]/;

/** The line goes after the packages that the file loads first, and before its own modules. */
function added(file: SourceFile, line: string, usesImport: boolean): Edit {
  const { newline, text, tree } = file;
  const { body } = tree.program;
  const count = body.findIndex((each) => moduleIn(each, usesImport) === undefined);
  const leading = body.slice(0, count === -1 ? undefined : count);
  const last = leading.findLast((each) => !/^[./]|^[@~]\//.test(moduleIn(each, usesImport)!));
  const ended = (at: number): string =>
    RUNS_ON.test(text.slice(at)) ? `${line};` : line + file.semicolon;
  if (last) {
    const end = endOfLine(file, file.endOf(last));
    const isShared = /^[ \t]*\S/.test(text.slice(end));
    return insertion(
      end,
      newline + (isShared ? `${line};` : ended(body[body.indexOf(last) + 1]!.start!)),
    );
  }

  // Above the first statement's own comments, but below a docblock's pragmas or a licence.
  const first = body[0]!;
  let at = first.start!;
  for (const comment of tree.comments!.filter(({ end }) => end! <= first.start!).reverse()) {
    const isAttached = /^[ \t]*\r?\n?[ \t]*$/.test(text.slice(comment.end!, at));
    if (!isAttached || !isAboutNextLine(comment, leading.length > 0)) break;
    at = comment.start!;
  }
  return insertion(at, ended(first.start!) + newline + (leading.length > 0 ? "" : newline));
}

const isAboutNextLine = ({ type, value, loc }: t.Comment, isImport: boolean): boolean =>
  /@ts-(?:ignore|expect-error)|-next-line|prettier-ignore/.test(value) ||
  (!isImport && type === "CommentLine" && loc!.start.line > 1 && !/@|^\//.test(value));

/** Past the comments that trail a statement, unless code follows on its line. */
function endOfLine({ text }: SourceFile, at: number): number {
  const trailing = /(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?$/my;
  trailing.lastIndex = at;
  return at + (trailing.exec(text)?.[0].length ?? 0);
}
