/** The one test for a promise that is not about to be awaited. A claim cannot notice it. */
import { isObject, isProxy, isThenable } from "../shared/platform";
import { dataOf } from "./kinds";
import { targetOf } from "./proxies";

/** True for a promise of any realm or library, and for a proxy that stands for one. */
export function isPromise(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (!isProxy(value)) return typeof dataOf(value, "then") === "function";
  const target = targetOf(value);
  // With no way past the traps, they are asked, as `await` would ask them.
  return target ? isPromise(target) : isThenable(value);
}
