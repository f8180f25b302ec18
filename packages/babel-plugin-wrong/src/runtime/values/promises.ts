/** The one test for a promise that is not about to be awaited. A claim cannot notice it. */
import { isObject, isProxy, isThenable } from "../shared/platform";
import { dataOf } from "./kinds";
import { layersOf } from "./proxies";

/** True for a promise of any realm or library, and for a proxy that stands for one. */
export function isPromise(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (!isProxy(value)) return typeof dataOf(value, "then") === "function";
  const [target, ...handlers] = layersOf(value);
  // With no way past the traps, they are asked, as `await` would ask them.
  return !target || handlers.some(expectsAwait) ? isThenable(value) : isPromise(target);
}

/** A trap that names `then` was written to be asked for it. Any other may count or record its calls. */
function expectsAwait(handler: object): boolean {
  const trap = dataOf(handler, "get");
  return (
    typeof trap === "function" && /["'`]then["'`]/.test(Function.prototype.toString.call(trap))
  );
}
