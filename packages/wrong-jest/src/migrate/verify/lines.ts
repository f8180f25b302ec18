/** Where a converted file's assertions and tests now stand, whatever Prettier has moved. */
import type * as t from "@babel/types";
import type { Place } from "babel-plugin-wrong/internal/syntax";
import type { TestFile } from "../project/test-file";
import { SourceFile } from "../source/file";
import type { Statement } from "../source/plan";
import { wordsOf } from "../source/surroundings";

interface Span {
  first: number;
  last: number;
}

const TESTS = ["test", "it", "fit", "xit", "xtest"];

const spanOf = ({ loc }: t.Node): Span => ({ first: loc!.start.line, last: loc!.end.line });
const covers = ({ first, last }: Span, line: number): boolean => first <= line && line <= last;

export class Lines {
  private readonly calls = new Map<Statement, t.Node>();
  private readonly tests: Span[];

  constructor({ path, original, text, converted }: TestFile) {
    const verbs = new Set(converted.map(({ tries }) => tries[0]!.verb));
    const callsIn = (places: Place[], isWanted: (callee: t.Node) => boolean): t.Node[] =>
      places
        .map(({ node }) => node)
        .filter((node) => node.type === "CallExpression" && isWanted(node.callee))
        .sort((x, y) => x.start! - y.start!);
    const isVerb = (callee: t.Node): boolean =>
      callee.type === "Identifier" && verbs.has(callee.name);

    // The calls of these names are those that the file had, and the new ones, in the same order.
    const { places } = new SourceFile(path, text);
    const now = callsIn(places, isVerb);
    const earlier = callsIn(new SourceFile(path, original).places, isVerb);
    [...earlier, ...converted]
      .sort((x, y) => x.start! - y.start!)
      .forEach((each, at) => "tries" in each && now[at] && this.calls.set(each, now[at]));
    this.tests = callsIn(places, (callee) => TESTS.includes(wordsOf(callee)[0]!)).map(spanOf);
  }

  /** The statement at a position. Of several on one line, the last that begins by that column. */
  at(line: number, column: number): Statement | undefined {
    const onLine = [...this.calls].filter(([, node]) => covers(spanOf(node), line));
    const hasBegun = ({ loc }: t.Node): boolean =>
      loc!.start.line < line || loc!.start.column < column;
    return (onLine.findLast(([, node]) => hasBegun(node)) ?? onLine[0])?.[0];
  }

  /** The statements in the test that is declared at a line. */
  inTestAt(line: number | undefined): Statement[] {
    const test = this.tests.find((span) => line !== undefined && covers(span, line));
    return test ? this.where((at) => covers(test, at)) : [];
  }

  /** The statements in hooks and helpers. */
  outsideTests(): Statement[] {
    return this.where((line) => !this.tests.some((test) => covers(test, line)));
  }

  private where(isWanted: (line: number) => boolean): Statement[] {
    return [...this.calls].filter(([, node]) => isWanted(spanOf(node).first)).map(([each]) => each);
  }
}
