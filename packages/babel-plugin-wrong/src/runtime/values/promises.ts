/** The one test for a promise that will not be awaited. It runs no getter, so it has no effect. */
import { isObject, isProxy, isThenable } from "../shared/platform";
import { dataOf } from "./kinds";
import { targetOf } from "./proxies";

/** True for a promise of any realm or library, and for a proxy of one. */
export function isPromise(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (!isProxy(value)) return typeof dataOf(value, "then") === "function";
  const target = targetOf(value);
  // If the target cannot be reached, read `then` through the traps, as `await` would.
  return target ? isPromise(target) : isThenable(value);
}
