/** Gives a file the imports that its claims need, in its own style. */
import type * as t from "@babel/types";
import { isTypeScript } from "babel-plugin-wrong/internal/syntax";
import type { Edit, SourceFile } from "./file";
import { extended, listIn, moduleIn, requiredIn, shortened, unusedExpect } from "./import-lists";
import type { Need } from "./names";
import { ABOUT_NEXT_LINE } from "./surroundings";

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

/**
 * `converted` holds the positions of the `expect`s that are gone. `isModule` says that the runner takes
 * the file for an ES module, whatever it holds.
 */
export function importEdits(
  file: SourceFile,
  needs: Need[],
  converted: Set<number>,
  isModule: boolean,
): Edit[] {
  const { body } = file.tree.program;
  const usesImport =
    body.some(({ type }) => type === "ImportDeclaration" || type.startsWith("Export")) ||
    isTypeScript(file.path) ||
    file.path.endsWith(".mjs") ||
    (isModule && !file.path.endsWith(".cjs") && !body.some(requiredIn));
  const unused = unusedExpect(file, converted);
  /** A statement that loads only an unused `expect`. */
  const spare = unused && listIn(unused.statement).length === 1 ? unused.statement : undefined;
  const edits = unused && !spare ? shortened(file, listIn(unused.statement), unused.name) : [];

  const lines: string[] = [];
  for (const module of [...new Set(needs.map((need) => need.module))].sort()) {
    const wanted = needs.filter((need) => need.module === module);
    const spelt = (as: string): string[] => {
      const names = wanted.map(({ name, local }) => (name === local ? name : name + as + local));
      return [...new Set(names)].sort();
    };
    const there = body.find(
      (each) => each !== spare && moduleIn(each) === module && listIn(each).length > 0,
    );
    if (there) {
      edits.push(extended(file, listIn(there), spelt(requiredIn(there) ? ": " : " as ")));
      continue;
    }
    const pad = isTight(file) ? "" : " ";
    const names = `{${pad}${spelt(usesImport ? " as " : ": ").join(", ")}${pad}}`;
    const source = file.quoted(module);
    lines.push(
      usesImport ? `import ${names} from ${source}` : `const ${names} = require(${source})`,
    );
  }
  const text = lines.join(file.semicolon + file.newline);
  if (spare) return [...edits, replaced(file, spare, text)];
  return text ? [...edits, added(file, text, usesImport)] : edits;
}

function replaced(file: SourceFile, statement: t.Statement, lines: string): Edit {
  const [start, end] = [statement.start!, file.endOf(statement)];
  if (lines) return { start, end, text: lines + (file.text[end - 1] === ";" ? ";" : "") };
  return {
    start,
    end: file.text.startsWith(file.newline, end) ? end + file.newline.length : end,
    text: "",
  };
}

/** True where the file writes `import {a}`. */
const isTight = ({ tree, text }: SourceFile): boolean =>
  tree.program.body.some((each) => text[(listIn(each)[0]?.start ?? 0) - 1] === "{");

/** A statement that begins so would continue the one before it. */
const RUNS_ON = /^[([`+\-/<]/;

/** The line goes after the packages that the file loads first, and before its own modules. */
function added(file: SourceFile, line: string, usesImport: boolean): Edit {
  const { newline, text, tree } = file;
  const { body } = tree.program;
  const count = body.findIndex((each) =>
    usesImport ? each.type !== "ImportDeclaration" : !requiredIn(each),
  );
  const leading = body.slice(0, count === -1 ? undefined : count);
  const last = leading.findLast((each) => !/^[./]|^[@~]\//.test(moduleIn(each)!));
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
  ABOUT_NEXT_LINE.test(value) ||
  value.includes("prettier-ignore") ||
  (!isImport && type === "CommentLine" && loc!.start.line > 1 && !/@|^\//.test(value));

/** Past the comments that trail a statement, unless code follows on its line. */
function endOfLine({ text }: SourceFile, at: number): number {
  const trailing = /(?:[ \t]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?$/my;
  trailing.lastIndex = at;
  return at + (trailing.exec(text)?.[0].length ?? 0);
}
