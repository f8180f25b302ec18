/** Where a converted file's assertions and tests now stand, whatever Prettier has moved. */
import type * as t from "@babel/types";
import type { TestFile } from "../project/test-file";
import { holds, rangeOf, SourceFile } from "../source/file";
import type { Statement } from "../source/plan";
import { wordsOf } from "../source/surroundings";

/** A test, by its full name, its line, or both. */
export interface TestAt {
  name?: string;
  line: number | undefined;
}

const TESTS = ["test", "it", "fit", "xit", "xtest"];

const covers = ({ loc }: t.Node, line: number | undefined): boolean =>
  line !== undefined && loc!.start.line <= line && line <= loc!.end.line;

/** A report puts a claim on one line, and drops its last commas. */
const squashed = (text: string): string => text.replace(/[\s,]+/g, "");

/** A report may write a literal as `{…}`, so this empties every string and bracket but the round ones. */
function outlineOf(text: string): string {
  let [outline, depth] = ["", 0];
  for (const mark of text.replace(/(["'`])(?:\\.|(?!\1).)*\1/g, '""')) {
    if ("]}".includes(mark)) depth--;
    if (depth <= 0) outline += mark;
    if ("[{".includes(mark)) depth++;
  }
  return outline;
}

function callsIn(
  { places }: SourceFile,
  isWanted: (callee: t.Node) => boolean,
): t.CallExpression[] {
  return places
    .flatMap(({ node }) => (node.type === "CallExpression" && isWanted(node.callee) ? [node] : []))
    .sort((x, y) => x.start! - y.start!);
}

export class Lines {
  private readonly file: SourceFile;
  private readonly calls: [Statement, t.CallExpression][];
  private readonly tests: t.CallExpression[];

  constructor({ path, original, text, converted }: TestFile) {
    const verbs = new Set(converted.map(({ tries }) => tries[0]!.verb));
    const isVerb = (callee: t.Node): boolean =>
      callee.type === "Identifier" && verbs.has(callee.name);
    this.file = new SourceFile(path, text);
    this.tests = callsIn(this.file, (callee) => TESTS.includes(wordsOf(callee)[0]!));

    // The calls of these names are those that the file had, and the new ones, in the same order.
    const now = callsIn(this.file, isVerb);
    this.calls = [...callsIn(new SourceFile(path, original), isVerb), ...converted]
      .sort((x, y) => x.start! - y.start!)
      .flatMap((each, at) => ("tries" in each ? [[each, now[at]!]] : []));
  }

  /** The statement at a position. Of several on one line, the last that begins by that column. */
  at(line: number, column: number): Statement | undefined {
    const onLine = this.calls.filter(([, node]) => covers(node, line));
    const hasBegun = ({ loc }: t.Node): boolean =>
      loc!.start.line < line || loc!.start.column < column;
    return (onLine.findLast(([, node]) => hasBegun(node)) ?? onLine[0])?.[0];
  }

  /** The statements with the longest claim that a line of a report quotes, in full or in outline. */
  quotedIn(line: string): Statement[] {
    const text = squashed(line);
    // The first quotation mark must be a string's, and not that of "Didn't".
    const outline = outlineOf(text.replace(/^\w+'t/, ""));
    const scored = this.calls.map(([statement, call]) => {
      const claim = this.claimOf(call);
      const its = outlineOf(claim);
      return {
        statement,
        score: outline.includes(its) ? 2 * its.length + Number(text.includes(claim)) : 0,
      };
    });
    const best = scored.reduce((most, { score }) => Math.max(most, score), 1);
    return scored.filter(({ score }) => score === best).map(({ statement }) => statement);
  }

  /** The statements in a test. Its title counts for more than its line, which needs a source map. */
  inTest({ name, line }: TestAt): Statement[] {
    const titled = this.tests.filter(
      ({ arguments: [title] }) =>
        title?.type === "StringLiteral" && ` ${name}`.endsWith(` ${title.value}`),
    );
    const atLine = (titled.length > 0 ? titled : this.tests).filter((test) => covers(test, line));
    const tests = atLine.length > 0 ? atLine : titled;
    return this.where((call) => tests.some((test) => holds(rangeOf(test), rangeOf(call))));
  }

  /** The statements in hooks and helpers. */
  outsideTests(): Statement[] {
    return this.where((call) => !this.tests.some((test) => holds(rangeOf(test), rangeOf(call))));
  }

  private where(isWanted: (call: t.Node) => boolean): Statement[] {
    return this.calls.filter(([, call]) => isWanted(call)).map(([statement]) => statement);
  }

  private claimOf(call: t.CallExpression): string {
    const { body } = call.arguments[0] as t.ArrowFunctionExpression;
    const comments = this.file.tree.comments!.filter((each) => holds(rangeOf(body), rangeOf(each)));
    const bare = comments.reduce(
      (text, each) => text.replace(this.file.textOf(each), ""),
      this.file.textOf(body),
    );
    return squashed(bare);
  }
}
