/** Fills in the operands of `&&`, `||` and `??` that the plugins leave unstored. */
import { operandsThatRun, type Part } from "./parts";

export function fillImplied(part: Part): void {
  const [left, right] = part.children;
  if (left && right && (part.kind === "&&" || part.kind === "||" || part.kind === "??")) {
    fillFromOperands(left);
    if (part.ran && operandsThatRun(part).includes(right)) fill(right, part.value);
  }
  for (const child of part.children) fillImplied(child);
}

function fillFromOperands(part: Part): void {
  const [first, second] = part.children;
  if (part.kind === "!" && first?.ran && first.kind !== "const") fill(part, !first.value);
  if (!first?.ran || !second?.ran || (first.kind === "const" && second.kind === "const")) return;
  if (part.kind === "===") fill(part, first.value === second.value);
  if (part.kind === "!==") fill(part, first.value !== second.value);
}

function fill(part: Part, value: unknown): void {
  if (!part.ran) Object.assign(part, { ran: true, value });
}
