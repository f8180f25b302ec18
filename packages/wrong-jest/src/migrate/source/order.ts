/** Whether a claim runs the user's code in the order that the matcher does. */
import type * as t from "@babel/types";
import { isCall, isFunction, lastName, rootOf } from "babel-plugin-wrong/internal/syntax";
import { nameOf } from "../claims";
import { leave } from "../claims/reasons";
import type { Expectation } from "./expectations";
import { holds, rangeOf, type Range, type SourceFile } from "./file";

/** These claims evaluate `a` and then `b`, and only then look into either, as the matchers do. */
const IN_ORDER = /^to(?:Be|Equal|StrictEqual|MatchObject|ContainEqual)/;

/** Leaves a statement whose order would change. Returns whether its arguments have an `await`. */
export function checkOrder({ whole, matcher, promise }: Expectation, file: SourceFile): boolean {
  // The matcher has its arguments before it calls `a`, or waits for it.
  const isLate = promise !== undefined || nameOf(matcher) === "toThrow";
  const isMoved = isLate || !IN_ORDER.test(nameOf(matcher));
  const argumentsStart = (whole.node as t.CallExpression).callee.end!;
  let awaits = false;
  let notRun: Range | undefined;

  for (const { node } of file.within(whole)) {
    const { type } = node;
    const { start, end } = rangeOf(node);
    if (notRun && holds(notRun, { start, end })) continue;
    // A method's computed key is evaluated with the object.
    if (isFunction(node)) notRun = { start: "key" in node ? node.key.end! : start, end };
    if (type === "YieldExpression") leave("yield");
    awaits ||= type === "AwaitExpression";
    if (start < argumentsStart) continue;
    if (isMoved && CHANGES.includes(type)) leave("order");
    // `expect.any(…)` and its kin do nothing.
    if (isLate && isCall(node) && lastName(rootOf(node.callee)) !== "expect") leave("order");
  }
  return awaits;
}

const CHANGES = ["AwaitExpression", "AssignmentExpression", "UpdateExpression"];
