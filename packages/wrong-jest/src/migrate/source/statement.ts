/** Turns one `expect` statement into an assertion. */
import type * as t from "@babel/types";
import { isTypeScript, unwrap, type Place } from "babel-plugin-wrong/internal/syntax";
import { claimFor, claimForRejected, claimForResolved, nameOf } from "../claims";
import { Operand } from "../claims/operands";
import { leave } from "../claims/reasons";
import type { Claim, Use } from "../claims/rule";
import { effectsIn, type Effects } from "./effects";
import type { Expectation } from "./expectations";
import { holds, rangeOf, type Edit, type SourceFile } from "./file";
import { argumentList, laidOut } from "./layout";
import { isKnownMock } from "./mock-types";
import type { Names, Need } from "./names";
import { positionOf, type Position } from "./surroundings";

/** What the statements of one file share. */
export interface Context {
  file: SourceFile;
  names: Names;
  isVitest: boolean;
  mindsZero: boolean;
  /** Names a new variable in the block around a statement. */
  variableFor(statement: Place): string;
}

export interface Conversion {
  edits: Edit[];
  needs: Need[];
  /** The file's name for `assert` or `deny`. */
  verb: string;
}

export const moduleFor = (isVitest: boolean): string =>
  isVitest ? "babel-plugin-wrong/runtime" : "wrong-jest";

/** Throws `Left` when there is no claim to write. */
export function convert(found: Expectation, context: Context, isRetry: boolean): Conversion {
  const { file, names } = context;
  const { expect, whole, matcher } = found;
  const position = positionOf(found, context.isVitest);
  const [subject, message, ...more] = expect.node.arguments;
  if (!subject || subject.type === "SpreadElement" || more.length > 0) leave("arguments");
  if ([expect.node, whole.node as t.CallExpression].some(hasTypeArguments)) leave("typed");
  const effects = checkOrder(found, file);

  const needs: Need[] = [];
  const edits: Edit[] = [];
  const use = useOf(found, context, needs, isRetry);
  let claim: Claim;
  if (found.promise === "resolves") {
    claim = claimForResolved(matcher, use, promiseIn(use.a, file).asUnary);
  } else if (found.promise === "rejects") {
    claim = claimForRejected(matcher, use, rejecting(use.a, position, context, edits));
  } else {
    claim = claimFor(matcher, use);
  }

  const [name, body] = typeof claim === "string" ? ["assert", claim] : ["deny", claim.denied];
  const verb = names.of(name, moduleFor(context.isVitest), needs);
  const isAsync = effects.awaits || found.promise !== undefined;
  const call = laidOut(file, found, {
    opening: `${effects.awaits && !position.isAwaited ? "await " : ""}${verb}(`,
    arrow: isAsync ? "async () =>" : "() =>",
    body: body.startsWith("{") ? `(${body})` : body,
    explanation: message && explanationIn(message, context),
  });
  edits.push({ start: whole.node.start!, end: whole.node.end!, text: call });
  checkComments(whole.node, file, edits);
  return { edits, needs, verb };
}

const hasTypeArguments = (call: t.CallExpression): boolean =>
  Boolean(call.typeParameters ?? call.typeArguments);

function useOf(found: Expectation, context: Context, needs: Need[], isRetry: boolean): Use {
  const { file, names, isVitest, mindsZero } = context;
  const { scope } = found.expect;
  const call = found.whole.node as t.CallExpression;
  const operand = (node: t.Node): Operand => new Operand(file.textOf(node), node, scope);
  const a = operand(found.expect.node.arguments[0]!);
  const global = (name: string): string => (scope.find(name) ? leave("shadowed") : name);
  return {
    a,
    args: call.arguments.map(operand),
    isNot: found.isNot,
    isRetry,
    mindsZero,
    global,
    list: (from) => argumentList(file, call, from),
    quoted: (text) => file.quoted(text),
    helper: (name) => names.of(name, moduleFor(isVitest), needs),
    mock() {
      if (!isTypeScript(file.path) || (isKnownMock(a) && !isRetry)) return a.asObject;
      const name = isVitest ? "vi" : "jest";
      return `${found.module ? names.of(name, found.module, needs) : runnersGlobal(name)}.mocked(${a})`;
    },
  };

  function runnersGlobal(name: string): string {
    const declared = scope.find(name)?.declaration.node;
    return declared?.type === "ImportSpecifier" ? name : global(name);
  }
}

/** These claims evaluate `a` and then `b`, and only then look into either, as the matchers do. */
const IN_ORDER = /^to(?:Be|Equal|StrictEqual|MatchObject|ContainEqual)/;

/** Leaves a statement whose claim would run its code in another order. Returns all its effects. */
function checkOrder({ expect, whole, matcher, promise }: Expectation, file: SourceFile): Effects {
  const places = file.within(whole);
  const all = effectsIn(places, rangeOf(whole.node));
  if (all.yields) leave("yield");
  // Wrong refuses a claim that is only an assignment, or a list that ends in a literal.
  const subject = unwrap(expect.node.arguments[0]!).type;
  if (subject === "AssignmentExpression" || subject === "SequenceExpression") leave("arguments");

  const start = (whole.node as t.CallExpression).callee.end!;
  const expected = effectsIn(places, { start, end: whole.node.end! });
  // The matcher has its arguments before it calls `a`, or waits for it.
  const isLate = promise !== undefined || nameOf(matcher) === "toThrow";
  if (isLate && expected.calls) leave("order");
  if ((isLate || !IN_ORDER.test(nameOf(matcher))) && (expected.awaits || expected.assigns))
    leave("order");
  return all;
}

/** The runners call a function to get the promise. */
function promiseIn(a: Operand, file: SourceFile): Operand {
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
function rejecting(a: Operand, { holder }: Position, context: Context, edits: Edit[]): string {
  const { file } = context;
  if ((a.value as t.Function).async && a.kind === "function") return a.text;
  const promise = promiseIn(a, file);
  if (promise.node!.type === "Identifier") return `() => ${promise}`;

  const at = holder.node.start!;
  const indent = file.lineBefore(at);
  const isInBlock = holder.key === "body" && holder.index !== undefined;
  if (!isInBlock || indent.trim() !== "") leave("no-room");
  const name = context.variableFor(holder);
  const text = `const ${name} = ${promise}${file.semicolon}${file.newline}${indent}`;
  edits.push({ start: at, end: at, text });
  return `() => ${name}`;
}

/** Vitest's `expect(a, "why")`. Jest refuses a second argument. */
function explanationIn(message: t.Node, { file, isVitest }: Context): string {
  const isFixed = message.type === "StringLiteral" && message.value !== "";
  const isPlain =
    message.type === "TemplateLiteral" &&
    message.expressions.every((part) => new Operand("", part, file.places[0]!.scope).isReference);
  return isVitest && (isFixed || isPlain) ? file.textOf(message) : leave("arguments");
}

function checkComments(whole: t.Node, file: SourceFile, edits: Edit[]): void {
  const comments = file.tree.comments!.filter((each) => holds(rangeOf(whole), rangeOf(each)));
  if (comments.length === 0) return;
  const written = edits.map(({ text }) => text).join("");
  const texts = comments.map((comment) => file.textOf(comment));
  const countIn = (text: string, part: string): number => text.split(part).length;
  const before = file.textOf(whole);
  if (texts.some((text) => countIn(written, text) !== countIn(before, text))) leave("comment");
}
