/**
 * Finds the part that threw. The record shows only which parts finished, so the search goes inward
 * while it is sure, and stops where it is not: an outer part has thrown too, so that is never false.
 */
import { isObject } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import { calledName, calleeOf, operandsThatRun, receiverOf, type Part } from "./parts";

const UNSTORED = new Set(["const", "function", "callback", "callee"]);

export function blame(part: Part, error: unknown): Part {
  const operands = operandsThatRun(part)
    .flatMap((operand) => (operand.kind === "callee" ? operand.children : [operand]))
    .filter((operand) => !UNSTORED.has(operand.kind));
  const index = operands.findLastIndex(hasStarted);
  const last = operands[index];
  const next = last && !last.ran ? last : operands[index + 1];
  if (!next || (next !== last && mayThrowBefore(next, last, part, error))) return part;

  const culprit = blame(next, error);
  // Nothing shows whether a link finished, and a name throws only for being missing.
  const isUnsure =
    culprit.kind === "link" || (culprit.kind === "name" && !isMissing(culprit.source, error));
  return isUnsure ? part : culprit;
}

/** The step or returned expression of a body that was cut short, if it is sure which. */
export function blameInBody(body: Part): Part | undefined {
  const last = body.children.findLast(hasStarted);
  if (last) return last.ran || last.isInTry ? undefined : last;
  const [first] = body.children;
  const before = first && body.site.source.slice(body.start, first.start);
  const comesFirst = /^(?:\{\s*(?:return|if|(?:const|let|var)\s+[\w$]+\s*=)[\s(]*)?$/;
  return before !== undefined && comesFirst.test(before) ? first : undefined;
}

function hasStarted(part: Part): boolean {
  return (part.ran && part.kind !== "const") || part.children.some(hasStarted);
}

/** True when `part` does work of its own, which may throw, between `last` and `next`. */
function mayThrowBefore(next: Part, last: Part | undefined, part: Part, error: unknown): boolean {
  const before = part.site.source.slice(part.start, next.start);
  if (last?.isSpread || (part.kind === "op" && before.includes("="))) return true;
  // JSX begins by looking up its factory.
  if (part.kind === "literal" && before.startsWith("<") && !last) return true;
  if (part.kind === "value" && isObject(last?.value)) return true;

  const firstName = /^(?:new\s+)?([\p{ID_Continue}$]+)/u.exec(before)?.[1];
  if (!last && firstName && isMissing(firstName, error)) return true;

  const callee = calleeOf(part);
  const receiver = callee && receiverOf(callee);
  if (!receiver?.ran || next.parent === callee || (last && last.parent !== callee)) return false;
  const { value } = receiver;
  if (value === null || value === undefined) return true;
  return typeof dataOf(Object(value) as object, calledName(part) ?? "") !== "function";
}

function isMissing(name: string, error: unknown): boolean {
  if (!isObject(error) || dataOf(error, "name") !== "ReferenceError") return false;
  const message = dataOf(error, "message");
  return typeof message === "string" && message.split(/[\s']+/).includes(name);
}
