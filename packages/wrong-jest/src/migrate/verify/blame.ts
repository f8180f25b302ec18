/** From a failure to the statements that may have caused it. */
import { basename, normalize, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { TestFile } from "../project/test-file";
import type { Statement } from "../source/plan";
import { Lines, type TestAt } from "./lines";
import type { Change } from "./results";
import type { TypeProblem } from "./types";

export interface Suspect {
  file: TestFile;
  statement: Statement;
}

export interface Cause {
  /** Its test failed, or passed where it had failed; or it did not compile. */
  cause: "fails" | "passes" | "types";
  /** False when the failure named no one statement, and this one is suspected with its neighbours. */
  isLocated: boolean;
  message: string;
}

export type Charge = Suspect & Cause;

const suspects = (file: TestFile, statements: Statement[]): Suspect[] =>
  statements.map((statement) => ({ file, statement }));

/** It holds for as long as the files are not written again. */
export class Blame {
  private readonly known = new Map<TestFile, Lines>();

  /** `helpers` are the files that are no tests, which any test may use. */
  constructor(
    private readonly files: TestFile[],
    private readonly helpers: TestFile[],
  ) {}

  /** An error elsewhere, such as on a declaration, mostly goes when those in statements do. */
  forTypes(file: TestFile, problems: TypeProblem[]): Charge[] {
    const located = problems.flatMap(({ line, column, message }): Charge[] => {
      const statement = this.linesOf(file).at(line, column);
      return statement ? [{ file, statement, cause: "types", isLocated: true, message }] : [];
    });
    if (located.length > 0 || !problems[0]) return located;
    const { line, message } = problems[0];
    return this.around(file, { line }).map((each) => ({
      ...each,
      cause: "types",
      isLocated: false,
      message,
    }));
  }

  /** `isLast` blames the whole of a test, so that it needs no further run. */
  forChange({ cause, test, message }: Change, path: string, isLast: boolean): Charge[] {
    const own = this.files.find((file) => file.path === path);
    if (own && !test && COMPILER_ERROR.test(message))
      return this.forTypes(own, problemsIn(message, own));
    const named = this.named(message, own, test);
    const charge = (isLocated: boolean) => (each: Suspect) => ({
      ...each,
      cause,
      isLocated,
      message,
    });
    const rest = named.length === 0 || isLast ? this.around(own, test) : [];
    return [...named.map(charge(named.length === 1)), ...rest.map(charge(false))];
  }

  /** By the first frame in a statement. Without a source map lines are off, so the report's quote counts for more. */
  named(message: string, own?: TestFile, test?: TestAt): Suspect[] {
    const files = own ? [own, ...this.files] : this.files;
    const [framed] = [...message.matchAll(PLACE)].flatMap(([, before, line, column]) => {
      const file = files.find(({ path }) => endsWithPath(before!, path));
      const statement = file && this.linesOf(file).at(Number(line), Number(column));
      return statement ? [{ file, statement }] : [];
    });
    const heading = /^ *AssertionFailedError: (.*)/m.exec(message)?.[1];
    if (!heading || !own) return framed ? [framed] : [];
    if (framed && framed.file !== own) return [framed];

    const lines = this.linesOf(own);
    const quoted = lines.quotedIn(heading);
    const inTest = (test ? lines.inTest(test) : lines.outsideTests()).filter((each) =>
      quoted.includes(each),
    );
    const likely = inTest.length > 0 ? inTest : quoted;
    return framed && (likely.length === 0 || likely.includes(framed.statement))
      ? [framed]
      : suspects(own, likely);
  }

  /** For a failure that names no statement: those of its test, or else of ever more of the suite. */
  private around(own: TestFile | undefined, test: TestAt | undefined): Suspect[] {
    const lines = own && this.linesOf(own);
    const circles = lines
      ? [test ? lines.inTest(test) : [], test ? lines.outsideTests() : [], own.converted]
      : [];
    const nearest = circles.find((circle) => circle.length > 0);
    return nearest
      ? suspects(own!, nearest)
      : this.helpers.flatMap((each) => suspects(each, each.converted));
  }

  private linesOf(file: TestFile): Lines {
    if (!this.known.has(file)) this.known.set(file, new Lines(file));
    return this.known.get(file)!;
  }
}

const PLACE = /^(.*?[^\s:]):(\d+):(\d+)/gm;

/** As ts-jest prints one. */
const COMPILER_ERROR = /^\s*(.*?):(\d+):(\d+) - error (TS\d+: .*)/m;

const problemsIn = (message: string, { path }: TestFile): TypeProblem[] =>
  [...message.matchAll(new RegExp(COMPILER_ERROR, "gm"))].map(([, name, line, column, text]) => ({
    line: endsWithPath(name!, path) ? Number(line) : 0,
    column: Number(column),
    message: text!,
  }));

/** `text` is a line up to the end of a path, which may be relative, or a URL. */
function endsWithPath(text: string, path: string): boolean {
  if (text.includes("file://")) return text.endsWith(pathToFileURL(path).href);
  if (!text.endsWith(basename(path))) return false;
  // A path may hold spaces and brackets, so each of those is tried as its start.
  return [...text.matchAll(/^|[ (]/g)].some(({ 0: before, index }) => {
    const written = normalize(text.slice(index + before.length)).replace(/^(?:\.\.[\\/])+/, "");
    return written === path || path.endsWith(sep + written);
  });
}
