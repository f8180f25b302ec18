/** Follows a claim's verdict in to the comparisons that decided it. */
import type { Comparison } from "../../shared/formatter";
import { calledName, calleeOf, operandsThatRun, receiverOf, type Part } from "./parts";

/** The truthiness at which each of these stops calling its callback. */
const STOPS_AT = new Map([
  ["every", false],
  ["some", true],
  ["find", true],
  ["findIndex", true],
  ["findLast", true],
  ["findLastIndex", true],
]);

const COMPARES = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

/** There are several when `a || b` is false or `a && b` is true. `result` is for an awaited part. */
export function comparisonsOf(part: Part, result: unknown = part.value): Comparison[] {
  if (!part.ran) return [];
  const operands = operandsThatRun(part);
  const last = operands.at(-1);
  switch (part.kind) {
    case "&&":
    case "||":
      if (Boolean(result) === (part.kind === "&&")) {
        return operands.flatMap((operand) => comparisonsOf(operand));
      }
      return last ? comparisonsOf(last) : [];
    case "??":
    case "?":
    case "!":
      return last ? comparisonsOf(last) : [];
    case "await":
      return last ? comparisonsOf(last, result) : [];
    case "call": {
      const returned = decidingCall(part);
      return returned
        ? comparisonsOf(returned)
        : compare(calledName(part), operandsOf(part), result);
    }
    default:
      return COMPARES.test(part.kind) ? compare(part.kind, operands, result) : [];
  }
}

/** What the callback of `every`, `some` or `find` returned on the call that ended the search. */
export function decidingCall(call: Part): Part | undefined {
  const stopsAt = STOPS_AT.get(calledName(call) ?? "");
  const body = call.children.find((child) => child.kind === "callback")?.children[0];
  const returned = body?.children.findLast((child) => child.role === "return" && child.ran);
  return call.ran && returned && Boolean(returned.value) === stopsAt ? returned : undefined;
}

/** `f(a, b)` and `a.f(b)` both compare `a` with `b`. */
function operandsOf(call: Part): Part[] {
  const callee = calleeOf(call);
  const args = call.children.filter((child) => child !== callee);
  const receiver = callee && receiverOf(callee);
  return receiver && args.length === 1 ? [receiver, ...args] : args;
}

function compare(operator: string | undefined, parts: Part[], result: unknown): Comparison[] {
  const isKnown = (part: Part): boolean => part.ran && !part.isSpread && part.kind !== "callback";
  if (!operator || parts.length < 2 || !parts.every(isKnown)) return [];
  const operands = parts.map((part) => part.value);
  return [{ operator, first: operands[0], second: operands[1], operands, result }];
}
