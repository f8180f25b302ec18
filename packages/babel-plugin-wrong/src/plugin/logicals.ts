/**
 * `&&`, `||` and `??`. Each store costs compile time, so those that others imply are left out:
 * `a === b && f()` becomes `(r[3] = a) === (r[4] = b) && f()`. Nor is the `a && b` of
 * `a && b && c` stored, since coverage would count one more branch.
 */
import type * as t from "@babel/types";
import { isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import { unwrap } from "./syntax";

export function recordLogical(node: t.LogicalExpression, recorder: Recorder): void {
  // The left side tells whether the right ran, and if it did, it has the value of the whole.
  const followsFromWhole = recorder.workedOut !== node && isKnown(node.left, recorder);
  node.left = recordOperand(node.left, recorder);
  node.right = followsFromWhole
    ? recorder.countedPart(node.right, "implied")
    : recordOperand(node.right, recorder);
}

function recordOperand(operand: t.Expression, recorder: Recorder): t.Expression {
  if (!followsFromOperands(operand, recorder)) return recorder.countedPart(operand);
  recorder.workedOut = unwrap(operand);
  return recorder.countedPart(operand, "implied");
}

/** `===`, `!==`, `!` and the logicals run no code, so they finish when their operands do. */
function followsFromOperands(expression: t.Expression, recorder: Recorder): boolean {
  const node = unwrap(expression);
  let operands: t.Node[] = [];
  if (node.type === "LogicalExpression" && !isWrittenOut(unwrap(node.left)))
    operands = [node.left, node.right];
  if (node.type === "UnaryExpression" && node.operator === "!") operands = [node.argument];
  if (node.type === "BinaryExpression" && /^[=!]==$/.test(node.operator))
    operands = [node.left, node.right];
  return (
    recorder.hasRoomFor(1) &&
    operands.every((operand) => isKnown(operand, recorder)) &&
    operands.some((operand) => !isWrittenOut(unwrap(operand)))
  );
}

function isKnown(expression: t.Node, recorder: Recorder): boolean {
  const node = unwrap(expression);
  return recorder.table.covers(node) && kindOf(node) !== "function";
}
