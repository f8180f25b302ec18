/** Turns one `expect` statement into an assertion. */
import type * as t from "@babel/types";
import { isTypeScript, unwrap } from "babel-plugin-wrong/internal/syntax";
import { claimFor, claimForRejected, claimForResolved } from "../claims";
import { Operand } from "../claims/operands";
import { leave } from "../claims/reasons";
import type { Claim, Use } from "../claims/rule";
import type { Expectation } from "./expectations";
import { holds, rangeOf, type Edit, type SourceFile } from "./file";
import { argumentList, laidOut } from "./layout";
import { isKnownMock } from "./mock-types";
import type { Names, Need } from "./names";
import { checkOrder } from "./order";
import { promiseIn, rejecting } from "./promises";
import { positionOf } from "./surroundings";

/** What the statements of one file share. */
export interface Context {
  file: SourceFile;
  names: Names;
  isVitest: boolean;
  hasOddNumbers: boolean;
}

export interface Conversion {
  edits: Edit[];
  needs: Need[];
  /** The file's name for `assert` or `deny`. */
  verb: string;
}

/** Wrong refuses a claim that is only an assignment, or a list that ends in a literal. */
const NO_SUBJECTS = ["SpreadElement", "AssignmentExpression", "SequenceExpression"];

/** Throws `Left` when there is no claim to write. */
export function convert(found: Expectation, context: Context, isRetry: boolean): Conversion {
  const { file, names } = context;
  const { expect, whole, matcher } = found;
  const [subject, message, extra] = expect.node.arguments;
  if (!subject || extra || NO_SUBJECTS.includes(unwrap(subject).type)) leave("arguments");
  if ([expect.node, whole.node as t.CallExpression].some(hasTypeArguments)) leave("typed");
  const awaits = checkOrder(found, file);
  const isAsync = awaits || found.promise !== undefined;
  const position = positionOf(found, isAsync, context.isVitest);

  const needs: Need[] = [];
  const edits: Edit[] = [];
  const use = useOf(found, context, needs, isRetry);
  let claim: Claim;
  if (found.promise === "resolves") {
    claim = claimForResolved(matcher, use, promiseIn(use.a, file));
  } else if (found.promise === "rejects") {
    claim = claimForRejected(matcher, use, rejecting(use.a, position.holder, file, names, edits));
  } else {
    claim = claimFor(matcher, use);
  }

  const [name, body] = typeof claim === "string" ? ["assert", claim] : ["deny", claim.denied];
  const verb = names.of(name, needs);
  const call = laidOut(file, found, {
    opening: `${awaits && !position.isAwaited ? "await " : ""}${verb}(`,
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
  const { file, names, isVitest, hasOddNumbers } = context;
  const isTyped = isTypeScript(file.path);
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
    isTyped,
    hasOddNumbers,
    global,
    list: (from) => argumentList(file, call, from),
    quoted: (text) => file.quoted(text),
    helper: (name) => names.of(name, needs),
    mock() {
      if (!isTyped || (isKnownMock(a) && !isRetry)) return a.asObject;
      return `${names.ofRunner(isVitest ? "vi" : "jest", found, needs)}.mocked(${a})`;
    },
  };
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
