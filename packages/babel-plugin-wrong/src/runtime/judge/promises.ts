/** Tells a promise that nobody awaited from one that is rightly there. Nothing here runs user code. */
import { apply, isArray as isAnyArray, sourceOf } from "../../built-ins";
import { EXCHANGE } from "../../protocol";
import type { Block } from "../shared/claims";
import { isObject, isProxy } from "../shared/platform";
import { dataOf, kindOf } from "../values/kinds";
import { isPromise } from "../values/promises";

/** A record, with what `watchPredicate` adds to it. */
export interface Watched extends Array<unknown> {
  [EXCHANGE]?: unknown;
  /** The slot of a predicate that returned a promise. */
  promisedBy?: number;
}

export const isAsyncFunction = (value: unknown): boolean =>
  typeof value === "function" && dataOf(value, Symbol.toStringTag) === "AsyncFunction";

/** A proxy may be revoked, and then even `Array.isArray` throws. */
export const isArray = (value: unknown): value is unknown[] => !isProxy(value) && isAnyArray(value);

/** True for what holds its items at hand: a Map or an LRU cache, and not a database's client. */
export function isCollection(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (isProxy(value)) return isReactiveCollection(value);
  if (isAsyncFunction(dataOf(value, "get")) || isAsyncFunction(dataOf(value, "find"))) return false;
  return (
    typeof dataOf(value, Symbol.iterator) === "function" ||
    (kindOf(value) === "sealed" && !isPromise(value)) ||
    dataOf(value, Symbol.toStringTag) === "WeakRef"
  );
}

/** This runs a proxy's trap, but only for a claim that would otherwise be refused. */
function isReactiveCollection(proxy: object): boolean {
  try {
    return Array.isArray(proxy) || proxy instanceof Map || proxy instanceof WeakMap;
  } catch {
    return false;
  }
}

/** False for a search that waits for its predicate, such as a stream's `some` or Bluebird's `filter`. */
export function ignoresPromises(result: unknown, receiver: unknown): boolean {
  if (isArray(receiver) || isArray(result) || typeof result === "boolean") return true;
  return !isPromise(result) && isCollection(receiver);
}

/**
 * Exchanges a search's predicate for one that notes a promise among its answers. Only a built-in
 * method is given the wrapper, since no other is sure not to notice.
 */
export function watchPredicate(
  record: Watched,
  slot: number,
  receiverSlot: number,
  method: string,
): void {
  const [predicate, receiver] = [record[slot], record[receiverSlot]];
  if (typeof predicate !== "function" || !isObject(receiver)) return;
  if (!isBuiltIn(dataOf(receiver, method), method)) return;
  record[EXCHANGE] = function (this: unknown, ...args: unknown[]): unknown {
    const answer: unknown = apply(predicate, this, args);
    // `promises.filter(identity)` only looks them up.
    if (answer !== args[0] && isPromise(answer)) record.promisedBy = slot;
    return answer;
  };
}

const isBuiltIn = (fn: unknown, name: string): boolean =>
  typeof fn === "function" && sourceOf(fn as Block) === `function ${name}() { [native code] }`;
