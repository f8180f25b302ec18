/** Fills in the operands of `&&`, `||` and `??` that the plugins leave unstored. */
import { operandsThatRun, type Part } from "./parts";

const isLogical = ({ kind }: Part): boolean => kind === "&&" || kind === "||" || kind === "??";

export function fillImplied(part: Part): void {
  const [left, right] = part.children;
  if (left && right && isLogical(part)) {
    fillFromOperands(left);
    if (part.ran && operandsThatRun(part).includes(right)) fill(right, part.value);
  }
  for (const child of part.children) fillImplied(child);
}

function fillFromOperands(part: Part): void {
  if (isLogical(part)) return fillLogical(part);
  const [first, second] = part.children;
  if (part.kind === "!" && first?.ran && first.kind !== "const") fill(part, !first.value);
  if (!first?.ran || !second?.ran || (first.kind === "const" && second.kind === "const")) return;
  if (part.kind === "===") fill(part, first.value === second.value);
  if (part.kind === "!==") fill(part, first.value !== second.value);
}

/** It has the value of the last operand that it ran. */
function fillLogical(part: Part): void {
  const [left, right] = part.children;
  if (part.ran || !left || !right || left.kind === "const") return;
  fillFromOperands(left);
  const last = operandsThatRun(part).at(-1)!;
  if (left.ran && last === right) fillFromOperands(right);
  if (left.ran && last.ran) fill(part, last.value);
}

function fill(part: Part, value: unknown): void {
  if (!part.ran) Object.assign(part, { ran: true, value });
}
