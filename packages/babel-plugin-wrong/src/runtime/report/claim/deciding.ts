/** Follows a claim's verdict in to the parts and comparisons that decided it. */
import type { Comparison } from "../../shared/formatter";
import { isObject, isProxy } from "../../shared/platform";
import { dataOf, isPlain, kindOf } from "../../values/kinds";
import { isNamespace } from "./namespaces";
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

/** A part that gave the claim its truth or falsehood, and has no such part inside it. */
export interface Decision {
  part: Part;
  /** What it compared: the sides of an operator, or a call's receiver and arguments. */
  operands: Part[];
  /** Absent unless there are two operands or more, and all are known. */
  comparison?: Comparison;
}

/** There are several when `a || b` is false or `a && b` is true. `result` is for an awaited part. */
export function decisionsOf(part: Part, result: unknown = part.value): Decision[] {
  if (!part.ran) return [];
  const operands = operandsThatRun(part);
  const last = operands.at(-1);
  switch (part.kind) {
    case "&&":
    case "||":
      if (Boolean(result) === (part.kind === "&&")) {
        return operands.flatMap((operand) => decisionsOf(operand));
      }
      return last ? decisionsOf(last) : [];
    case "??":
    case "?":
    case "!":
      return last ? decisionsOf(last) : [];
    case "await":
      return last ? [{ part, operands: [] }, ...decisionsOf(last, result)] : [];
    case "call": {
      const returned = decidingCall(part);
      return returned
        ? decisionsOf(returned)
        : [decision(part, calledName(part), operandsOf(part), result)];
    }
    default:
      return COMPARES.test(part.kind)
        ? [decision(part, part.kind, operands, result)]
        : [{ part, operands: [] }];
  }
}

/** What the callback of `every`, `some` or `find` returned on the call that ended the search. */
export function decidingCall(call: Part): Part | undefined {
  const stopsAt = STOPS_AT.get(calledName(call) ?? "");
  const body = call.children.find((child) => child.kind === "callback")?.children[0];
  const returned = body?.children.findLast((child) => child.role === "return" && child.ran);
  return call.ran && returned && Boolean(returned.value) === stopsAt ? returned : undefined;
}

/** `f(a, b)`, `a.f(b)` and `utils.f(a, b)` all compare `a` with `b`. */
export function operandsOf(call: Part): Part[] {
  const callee = calleeOf(call);
  const args = call.children.filter((child) => child !== callee);
  const receiver = callee && receiverOf(callee);
  if (!receiver) return args;
  return args.length < 2 || isSubject(receiver, args, calledName(call))
    ? [receiver, ...args]
    : args;
}

/** False for a receiver that only holds the function: a module, a class, or a comparer. */
function isSubject(receiver: Part, [first, second]: Part[], method = ""): boolean {
  const { value } = receiver;
  if (!isObject(value)) return true;
  if (typeof value === "function" || isNamespace(receiver)) return false;
  if (isProxy(value) || kindOf(value) !== "object") return true;
  if (isPlain(value)) {
    const isData = (each: unknown): boolean => each !== undefined && typeof each !== "function";
    return Object.keys(value).some((key) => key !== "__esModule" && isData(dataOf(value, key)));
  }
  const classes = [value, first!.value, second!.value].map(prototypeOf);
  const comparesArguments = /equal|same|compare/i.test(method) && classes[1] === classes[2];
  return classes[0] === classes[1] || !comparesArguments;
}

const prototypeOf = (value: unknown): unknown =>
  isObject(value) && !isProxy(value) ? Object.getPrototypeOf(value) : typeof value;

function decision(
  part: Part,
  operator: string | undefined,
  parts: Part[],
  result: unknown,
): Decision {
  const isKnown = (each: Part): boolean => each.ran && !each.isSpread && each.kind !== "callback";
  if (!operator || parts.length < 2 || !parts.every(isKnown)) return { part, operands: parts };
  const operands = parts.map((each) => each.value);
  const comparison = { operator, first: operands[0], second: operands[1], operands, result };
  return { part, operands: parts, comparison };
}
