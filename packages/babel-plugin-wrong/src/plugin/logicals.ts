/**
 * `&&`, `||` and `??`. Each store costs compile time, so those that others imply are left out:
 * `a === b && f()` becomes `(r[3] = a) === (r[4] = b) && f()`.
 */
import type * as t from "@babel/types";
import { isWrittenOut, kindOf } from "./policy";
import type { Recorder } from "./recorder";
import { unwrap } from "./syntax";

export function recordLogical(node: t.LogicalExpression, recorder: Recorder): void {
  // The left side tells whether the right ran, and if it did, it has the value of the whole.
  const rightUse = isKnown(node.left, recorder) ? "implied" : "operand";
  node.left = recorder.part(
    node.left,
    followsFromOperands(node.left, recorder) ? "implied" : "operand",
  );
  node.right = recorder.part(node.right, rightUse);
}

/** `===`, `!==` and `!` run no code and never throw, so they finish when their operands do. */
function followsFromOperands(expression: t.Expression, recorder: Recorder): boolean {
  const node = unwrap(expression);
  let operands: t.Node[] = [];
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
