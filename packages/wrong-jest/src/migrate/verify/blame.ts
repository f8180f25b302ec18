/** From a failure to the statements that may have caused it. */
import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { TestFile } from "../project/test-file";
import type { Statement } from "../source/plan";
import { Lines } from "./lines";

export interface Suspect {
  file: TestFile;
  statement: Statement;
}

export class Blame {
  private readonly known = new Map<TestFile, Lines>();

  /** It holds for as long as the files are not written again. */
  constructor(private readonly files: TestFile[]) {}

  linesOf(file: TestFile): Lines {
    if (!this.known.has(file)) this.known.set(file, new Lines(file));
    return this.known.get(file)!;
  }

  /** The statements at the places that a stack or a compiler's errors name, with the text from there. */
  named(message: string, own?: TestFile): (Suspect & { from: number })[] {
    return [...message.matchAll(/^(.*?[^\s:]):(\d+):(\d+)/gm)].flatMap((match) => {
      const [, before, line, column] = match;
      const candidates = own ? [own, ...this.files] : this.files;
      const file = candidates.find(({ path }) => endsWithPath(before!, path));
      const statement = file && this.linesOf(file).at(Number(line), Number(column));
      return statement ? [{ file, statement, from: match.index }] : [];
    });
  }

  /** For a failure that names no statement: those of its test, or else of ever more of the suite. */
  around(own: TestFile | undefined, testLine: number | undefined, helpers: TestFile[]): Suspect[] {
    const of = (file: TestFile, statements: Statement[]): Suspect[] =>
      statements.map((statement) => ({ file, statement }));
    const lines = own && this.linesOf(own);
    const circles = [
      lines ? of(own, lines.inTestAt(testLine)) : [],
      lines ? of(own, lines.outsideTests()) : [],
      own ? of(own, own.converted) : [],
      helpers.flatMap((helper) => of(helper, helper.converted)),
    ];
    return circles.find((circle) => circle.length > 0) ?? [];
  }
}

/** `text` is a line up to the end of a path, which may be relative, or a URL. */
function endsWithPath(text: string, path: string): boolean {
  const url = /file:\/\/.*/.exec(text)?.[0];
  if (url && URL.canParse(url)) return new URL(url).host === "" && fileURLToPath(url) === path;
  if (!text.endsWith(basename(path))) return false;
  const written = text.replace(/^\s*(?:at (?:.*? \()?|❯ (?:\S+ )??(?=\S+$))?/, "");
  return text.endsWith(path) || path.endsWith(resolve("/", written));
}
