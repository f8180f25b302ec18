/**
 * Finds out what a getter reads, by running it on a stand-in that has only the instance's visible
 * fields. There a private field throws, whether it is native or a compiler has lowered it. And a
 * getter that only derives from those fields never runs on the instance, so it fills no cache.
 */
import { isObject, isProxy } from "../shared/platform";
import { traitsOf } from "./classes";
import { kindOf } from "./kinds";

export type Source =
  /** Only fields that are compared anyway, as far as can be told. */
  | { reads: "fields" }
  /** The list of its fields: the class keeps its state there, even if there is none yet. */
  | { reads: "keys" }
  | { reads: "hidden" }
  /** No property at all: a constant, or a lookup in a WeakMap. */
  | { reads: "nothing"; answer: unknown };

const FIELDS: Source = { reads: "fields" };
const KEYS: Source = { reads: "keys" };
const HIDDEN: Source = { reads: "hidden" };

const { get: reflectGet, has: reflectHas } = Reflect;
const { create, getOwnPropertyDescriptor, getPrototypeOf } = Object;
const StandIn = Proxy;

function stop(): never {
  throw FIELDS;
}

/** Stands for an object in a visible field. It may be passed on, and any use of it ends the run. */
const UNTOUCHABLE: unknown = new StandIn(stop, new StandIn({}, { get: () => stop }));

/** `use` is given a function that makes a stand-in. */
export function sourceOf(
  instance: object,
  isVisible: (key: PropertyKey) => boolean,
  use: (standIn: () => object) => unknown,
): Source {
  let source: Source | undefined;
  let hasLentObject = false;
  const handler: ProxyHandler<object> = {
    get(blank, key, standIn) {
      // Two errors never have the same stack.
      if (key === "stack" && traitsOf(instance).builtIn === "Error") stop();
      const own = getOwnPropertyDescriptor(instance, key);
      if (!own) return reflectGet(blank, key, standIn) as unknown;
      if (!isVisible(key)) throw (source = HIDDEN);
      source ??= FIELDS;
      if ("value" in own && !isObject(own.value)) return own.value as unknown;
      hasLentObject = true;
      return UNTOUCHABLE;
    },
    has: (_, key) => reflectHas(instance, key),
    ownKeys() {
      throw (source = KEYS);
    },
    set: stop,
    defineProperty: stop,
  };
  try {
    const answer = use(() => new StandIn(create(getPrototypeOf(instance) as object), handler));
    ignoreRejection(answer);
    return source ?? { reads: "nothing", answer };
  } catch (error) {
    if (source === HIDDEN || source === KEYS) return source;
    // A type check may have refused the untouchable. Engines and compilers all name private fields.
    const isExcused = error === FIELDS || (hasLentObject && !namesPrivateField(error));
    return isExcused ? FIELDS : HIDDEN;
  }
}

const namesPrivateField = (error: unknown): boolean =>
  kindOf(error) === "error" && /private/i.test((error as Error).message);

/** Nobody waits for a promise that a getter made because it was asked. */
export function ignoreRejection(answer: unknown): void {
  if (!isProxy(answer) && kindOf(answer) === "sealed") {
    void (answer as Partial<Promise<unknown>>).catch?.(() => {});
  }
}
