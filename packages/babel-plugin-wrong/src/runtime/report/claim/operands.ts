/** What a call compares. */
import { isObject, isProxy } from "../../shared/platform";
import { dataOf, isPlain, kindOf } from "../../values/kinds";
import { isNamespace } from "./namespaces";
import { calledName, calleeOf, receiverOf, type Part } from "./parts";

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
