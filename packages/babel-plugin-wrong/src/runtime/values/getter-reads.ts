/**
 * Finds out what a getter reads, by running it on a proxy that has only the instance's visible
 * fields. Reading a private field throws there, whether the field is native or a compiler has
 * lowered it. A getter that only derives from visible fields never runs on the real instance, so it
 * cannot fill a cache in it.
 */
import { isObject, isProxy } from "../shared/platform";
import { traitsOf } from "./classes";
import { kindOf } from "./kinds";

export type Reads =
  /** Only fields that are compared anyway, as far as can be told. */
  | { reads: "fields" }
  /** The instance's list of keys: the class keeps its state in fields, even if it has none yet. */
  | { reads: "keys" }
  | { reads: "hidden" }
  /** No property at all: a constant, or a lookup in a WeakMap. */
  | { reads: "nothing"; answer: unknown };

const FIELDS: Reads = { reads: "fields" };
const KEYS: Reads = { reads: "keys" };
const HIDDEN: Reads = { reads: "hidden" };

const { get: reflectGet, has: reflectHas } = Reflect;
const { create, getOwnPropertyDescriptor, getPrototypeOf } = Object;
const NativeProxy = Proxy;

function stop(): never {
  throw FIELDS;
}

/** Replaces the object in a visible field. The getter may pass it on, but any use of it throws. */
const TRIPWIRE: unknown = new NativeProxy(stop, new NativeProxy({}, { get: () => stop }));

/** `use` runs the getter, on proxies from the function that it is given. */
export function traceReads(
  instance: object,
  isVisible: (key: PropertyKey) => boolean,
  use: (makeProxy: () => object) => unknown,
): Reads {
  let source: Reads | undefined;
  let hasGivenTripwire = false;
  const handler: ProxyHandler<object> = {
    get(blank, key, receiver) {
      // Two errors never have the same stack.
      if (key === "stack" && traitsOf(instance).builtIn === "Error") stop();
      const own = getOwnPropertyDescriptor(instance, key);
      if (!own) return reflectGet(blank, key, receiver) as unknown;
      if (!isVisible(key)) throw (source = HIDDEN);
      source ??= FIELDS;
      if ("value" in own && !isObject(own.value)) return own.value as unknown;
      hasGivenTripwire = true;
      return TRIPWIRE;
    },
    has: (_, key) => reflectHas(instance, key),
    ownKeys() {
      throw (source = KEYS);
    },
    set: stop,
    defineProperty: stop,
  };
  try {
    const answer = use(() => new NativeProxy(create(getPrototypeOf(instance) as object), handler));
    ignoreRejection(answer);
    return source ?? { reads: "nothing", answer };
  } catch (error) {
    if (source === HIDDEN || source === KEYS) return source;
    // The getter may have thrown because it checked the type of the tripwire. An error for a
    // private field is different: every engine and compiler words it with "private".
    const isExcused = error === FIELDS || (hasGivenTripwire && !namesPrivateField(error));
    return isExcused ? FIELDS : HIDDEN;
  }
}

const namesPrivateField = (error: unknown): boolean =>
  kindOf(error) === "error" && /private/i.test((error as Error).message);

/** A getter that we called may return a promise. Its rejection must not count as unhandled. */
export function ignoreRejection(answer: unknown): void {
  if (!isProxy(answer) && kindOf(answer) === "sealed") {
    void (answer as Partial<Promise<unknown>>).catch?.(() => {});
  }
}
