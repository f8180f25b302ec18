/**
 * Finds the tests that a line number picks. A test belongs to every call that was on the stack when it
 * was defined: its own, its `describe`s, a loop, a helper. The line picks one of those calls.
 */
import { parseSync, types, type ParserOptions } from "@babel/core";
import { readFileSync } from "node:fs";

interface Position {
  line: number;
  column: number;
}

const compare = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

/** `stacks` has the source-mapped stack of each test's definition. */
export function testsAtLine<Test>(file: string, line: number, stacks: Map<Test, string>): Test[] {
  const defined = [...stacks].map(([test, stack]) => ({ test, frames: positionsIn(stack, file) }));
  const defining = callsOver(file, line).flatMap(({ loc, arguments: [first] }) => {
    // An engine puts a call somewhere between its start and its first argument.
    const [from, to] = [loc!.start, first?.loc!.start ?? loc!.end];
    const isHere = (position: Position): boolean =>
      compare(from, position) <= 0 && compare(position, to) <= 0;
    const tests = defined.filter(({ frames }) => frames.some(isHere)).map(({ test }) => test);
    return tests.length > 0 ? [{ start: from.line, tests }] : [];
  });
  const innermost = Math.max(...defining.map(({ start }) => start));
  return defining.flatMap(({ start, tests }) => (start === innermost ? tests : []));
}

function positionsIn(stack: string, file: string): Position[] {
  return stack.split("\n").flatMap((frame) => {
    const [, before, line, column] = /^(.*):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    return before?.endsWith(file) ? [{ line: Number(line), column: Number(column) - 1 }] : [];
  });
}

function callsOver(file: string, line: number): types.CallExpression[] {
  const calls: types.CallExpression[] = [];
  types.traverseFast(parse(file), (node) => {
    if (node.type !== "CallExpression") return;
    if (node.loc!.start.line <= line && line <= node.loc!.end.line) calls.push(node);
  });
  return calls;
}

function parse(file: string): types.Node {
  const plugins: ParserOptions["plugins"] = ["decorators", "decoratorAutoAccessors"];
  plugins.push(/\.(?:[cm]?ts|tsx)$/.test(file) ? "typescript" : "flow");
  if (!/\.[cm]?ts$/.test(file)) plugins.push("jsx");
  try {
    return parseSync(readFileSync(file, "utf8"), {
      configFile: false,
      babelrc: false,
      browserslistConfigFile: false,
      highlightCode: false,
      sourceType: "unambiguous",
      parserOpts: { plugins, errorRecovery: true },
    })!;
  } catch (error) {
    const [reason] = (error as Error).message.replace(/^unknown: /, "").split("\n");
    throw new Error(
      `WRONG_TEST cannot find a line in ${file}, which it cannot parse: ${reason} ` +
        "Pick the test by its group, or with jest -t.",
      { cause: error },
    );
  }
}
