/** What is to become of each `expect` in a file, and the text that results. */
import type * as t from "@babel/types";
import { lastName, unwrap, type Place } from "babel-plugin-wrong/internal/syntax";
import { Left, type Reason } from "../claims/reasons";
import { expectationsIn, type Expectation } from "./expectations";
import { SourceFile } from "./file";
import { importEdits } from "./imports";
import { Names } from "./names";
import { convert, type Context, type Conversion } from "./statement";
import { checkSurroundings, directedLines } from "./surroundings";

/** How the runner takes a file. */
export interface Setting {
  isVitest: boolean;
  /** It is an ES module even if it has no `import`. */
  isModule: boolean;
  automocks: boolean;
}

/** One `expect` call. It holds no syntax tree, since every file's are kept to the end. */
export interface Statement {
  line: number;
  start: number;
  matcher: string;
  /** The conversions that are still to be tried. The first is the one in use. */
  tries: Conversion[];
  /** Why it had none to begin with. */
  reason: Reason | undefined;
}

export interface Plan {
  statements: Statement[];
  /** The file's text, with each statement's first try. */
  text: string;
}

/** Throws if the text does not parse. `withRetries` adds a second try, where there is one. */
export function planFor(path: string, text: string, setting: Setting, withRetries = false): Plan {
  const file = new SourceFile(path, text);
  const found = expectationsIn(file);
  const context = contextOf(file, found, setting);
  const expects = new Map<Place, Expectation>(found.map((each) => [each.expect, each]));
  const directed = directedLines(file);
  const ofFile = whyNoImport(file, setting);

  const statements = found.map((each): Statement => {
    const { loc, start } = each.expect.node;
    const matcher = [each.promise, each.isNot && "not", each.matcher].filter(Boolean).join(".");
    const statement = (tries: Conversion[], reason?: Reason): Statement => ({
      line: loc!.start.line,
      start: start!,
      matcher,
      tries,
      reason,
    });
    const reason = each.reason ?? ofFile;
    if (reason) return statement([], reason);
    if (directed.has(loc!.start.line)) return statement([], "directive");
    const first = attempt(() => (checkSurroundings(each, expects), convert(each, context, false)));
    if (first instanceof Left) return statement([], first.reason);
    const second = withRetries ? attempt(() => convert(each, context, true)) : first;
    const isOther = !(second instanceof Left) && textOf(second) !== textOf(first);
    return statement(isOther ? [first, second] : [first]);
  });
  return { statements, text: written(file, statements, context.isVitest || setting.isModule) };
}

/** The text that a file has with the tries that its statements have left. */
export function textWith(path: string, text: string, setting: Setting, now: Statement[]): string {
  return written(new SourceFile(path, text), now, setting.isVitest || setting.isModule);
}

const textOf = ({ edits }: Conversion): string => edits.at(-1)!.text;

function attempt(run: () => Conversion): Conversion | Left {
  try {
    return run();
  } catch (error) {
    if (error instanceof Left) return error;
    throw error;
  }
}

function written(file: SourceFile, statements: Statement[], isModule: boolean): string {
  const converted = statements.filter(({ tries }) => tries.length > 0);
  const conversions = converted.map(({ tries }) => tries[0]!);
  const needs = conversions.flatMap((each) => each.needs);
  const edits = [
    ...importEdits(file, needs, new Set(converted.map(({ start }) => start)), isModule),
    ...conversions.flatMap((each) => each.edits),
  ];
  let [result, at] = ["", 0];
  for (const { start, end, text } of edits.sort((x, y) => x.start - y.start)) {
    result += file.text.slice(at, start) + text;
    at = end;
  }
  return result + file.text.slice(at);
}

function contextOf(file: SourceFile, found: Expectation[], setting: Setting): Context {
  const isVitest = setting.isVitest || found.some(({ module }) => module === "vitest");
  const scopes = [...new Set(found.map(({ expect }) => expect.scope))];
  const names = new Names(file, scopes, isVitest ? "babel-plugin-wrong/runtime" : "wrong-jest");
  const hasOddNumbers =
    /-[\s(]*0|NaN/.test(file.text) && file.places.some(({ node }) => isOddNumber(node));
  return { file, names, isVitest, hasOddNumbers };
}

function isOddNumber(node: t.Node): boolean {
  if (node.type === "Identifier") return node.name === "NaN";
  const operand = node.type === "UnaryExpression" && node.operator === "-" && unwrap(node.argument);
  return operand && operand.type === "NumericLiteral" && operand.value === 0;
}

const AUTOMOCK = ["enableAutomock", "autoMockOn"];

/** Why a file cannot import Wrong at all. A mocked `assert` would pass anything. */
function whyNoImport({ text, places }: SourceFile, { automocks }: Setting): Reason | undefined {
  if (automocks) return "automock";
  if (![...AUTOMOCK, "import.meta"].some((word) => text.includes(word))) return undefined;
  for (const { node } of places) {
    if (node.type !== "MemberExpression") continue;
    const name = lastName(node)!;
    if (AUTOMOCK.includes(name)) return "automock";
    if (name === "vitest" && node.object.type === "MetaProperty") return "in-source";
  }
  return undefined;
}
