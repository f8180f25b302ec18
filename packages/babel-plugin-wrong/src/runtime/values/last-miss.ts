/**
 * The last call of `equal`, `matches` or `contains` that answered false. It tells a report that the
 * comparison was Wrong's own, and so that the getters and proxies in these values may be read.
 */
import { isObject } from "../shared/platform";
import type { Tester } from "./testers";

export type Helper = "equal" | "matches" | "contains";

/** The property at which a comparison stopped. A getter may answer otherwise when asked again. */
export interface Sighting {
  holders: [object, object];
  key: PropertyKey;
  values: [unknown, unknown];
}

export interface Miss {
  helper: Helper;
  first: unknown;
  second: unknown;
  testers: readonly Tester[];
  sighting?: Sighting;
}

interface Slot {
  /** Until the running code ends. */
  fresh?: Miss;
  /** After that, in a form that does not keep the values alive. */
  recall?: () => Miss;
}

const KEY = Symbol.for("wrong.miss.1");
let shared: Slot | undefined;

/** It lives on the global object, because `jest.resetModules()` makes a new copy of the runtime. */
function slot(): Slot {
  if (shared) return shared;
  if (!(KEY in globalThis))
    Object.defineProperty(globalThis, KEY, { value: {}, configurable: true });
  return (shared = Reflect.get(globalThis, KEY) as Slot);
}

export const lastMiss = (): Miss | undefined => slot().fresh ?? slot().recall?.();

export function noteMiss(miss: Miss): void {
  if (!slot().fresh) void Promise.resolve().then(weaken);
  slot().fresh = miss;
}

function weaken(): void {
  const { helper, testers, first, second } = slot().fresh!;
  const [recallFirst, recallSecond] = [weakly(first), weakly(second)];
  slot().fresh = undefined;
  slot().recall = () => ({ helper, testers, first: recallFirst(), second: recallSecond() });
}

function weakly(value: unknown): () => unknown {
  if (!isObject(value)) return () => value;
  return WeakRef.prototype.deref.bind(new WeakRef(value));
}
