/** Classifies values, in any realm. No getter is run here, but a proxy's traps may be. */
import { find, get } from "../../built-ins";
import { isObject, isProxy, nodeUtil } from "../shared/platform";

export type ValueKind =
  | "primitive"
  | "function"
  | "array"
  | "typed array"
  | "bytes"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "error"
  | "boxed"
  /** A promise, or a weak collection: its contents cannot be seen. */
  | "sealed"
  | "object";

type Test = keyof typeof import("node:util/types");

/** Node's tests for each kind, and for a browser the names of its built-in classes. */
const BRANDS: [ValueKind, Test[], string[]][] = [
  ["map", ["isMap"], ["Map"]],
  ["set", ["isSet"], ["Set"]],
  ["date", ["isDate"], ["Date"]],
  ["regexp", ["isRegExp"], ["RegExp"]],
  ["error", ["isNativeError"], ["Error"]],
  ["bytes", ["isAnyArrayBuffer"], ["ArrayBuffer", "SharedArrayBuffer"]],
  ["boxed", ["isBoxedPrimitive"], ["Number", "String", "Boolean", "BigInt", "Symbol"]],
  ["sealed", ["isPromise", "isWeakMap", "isWeakSet"], ["Promise", "WeakMap", "WeakSet"]],
];

const BRAND_TESTS =
  nodeUtil &&
  BRANDS.flatMap(([kind, tests]) => tests.map((name) => ({ kind, test: nodeUtil!.types[name] })));

// Reading a global is slow in Jest's sandbox.
const { getOwnPropertyDescriptor, getOwnPropertySymbols, getPrototypeOf } = Object;
const { hasOwn, keys: ownKeys } = Object;
const { isArray } = Array;
const { isView } = ArrayBuffer;
const PLAIN: unknown = Object.prototype;
const TYPED_ARRAY = getPrototypeOf(Uint8Array.prototype) as object;

export function kindOf(value: unknown): ValueKind {
  if (typeof value === "function") return "function";
  if (!isObject(value)) return "primitive";
  if (isArray(value)) return "array";
  if (isPlain(value)) return "object";
  if (isView(value)) return typedArrayName(value) ? "typed array" : "bytes";
  if (BRAND_TESTS) return find(BRAND_TESTS, ({ test }) => test(value))?.kind ?? "object";
  // `instanceof` would miss the values of another frame.
  const ancestors = Array.from(chainOf(value), builtInClassName);
  const brand = BRANDS.find(([, , classes]) => classes.some((name) => ancestors.includes(name)));
  return brand?.[0] ?? "object";
}

export const typedArrayName = (view: object): "Uint8Array" | undefined =>
  get(TYPED_ARRAY, Symbol.toStringTag, view) as "Uint8Array" | undefined;

/** The built-in length or size of a collection, bypassing any getter of a subclass. */
export function sizeOf(collection: object, kind: ValueKind): number {
  if (kind === "array") return (collection as unknown[]).length;
  if (kind === "typed array") return get(TYPED_ARRAY, "length", collection) as number;
  return get((kind === "map" ? Map : Set).prototype, "size", collection) as number;
}

export function bytesOf(bytes: object): Uint8Array {
  if (!isView(bytes)) return new Uint8Array(bytes as ArrayBuffer);
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** An object and its prototypes, as far as the first proxy. */
export function* chainOf(value: object | null): Generator<object> {
  for (let link = value; link && !isProxy(link); link = getPrototypeOf(link) as object | null) {
    yield link;
  }
}

/** A property's value, own or inherited. A getter gives `undefined`. */
export const dataOf = (value: object, key: PropertyKey): unknown => propertyOf(value, key)?.value;

/** A property's descriptor, own or inherited. The search stops at a proxy. */
export function propertyOf(value: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let link = value; link && !isProxy(link); link = getPrototypeOf(link) as object) {
    const property = getOwnPropertyDescriptor(link, key);
    if (property) return property;
  }
  return undefined;
}

export function nameOf(fn: unknown): string {
  const name = typeof fn === "function" ? dataOf(fn, "name") : undefined;
  return typeof name === "string" ? name : "";
}

export function classOf(value: object): unknown {
  const prototype = getPrototypeOf(value) as object | null;
  return prototype && dataOf(prototype, "constructor");
}

/** True for an object literal of any realm, and for an object with no prototype. */
export function isPlain(value: object): boolean {
  const prototype = getPrototypeOf(value) as object | null;
  return !prototype || prototype === PLAIN || (!isProxy(prototype) && !getPrototypeOf(prototype));
}

/** The prototype that a platform interface such as `URL` or `Node` contributes to a value. */
export function interfaceOf(value: object, name: string): object | undefined {
  if (isPlain(value)) return undefined;
  for (const link of chainOf(value)) {
    if (link !== value && getOwnPropertyDescriptor(link, Symbol.toStringTag)?.value === name) {
      return link;
    }
  }
  return undefined;
}

/** Own enumerable keys, symbols too. */
export function keysOf(value: object): PropertyKey[] {
  const keys: PropertyKey[] = ownKeys(value);
  for (const symbol of getOwnPropertySymbols(value)) {
    if (isEnumerable(value, symbol)) keys.push(symbol);
  }
  return keys;
}

const { propertyIsEnumerable } = Object.prototype;

export const isEnumerable = (value: object, key: PropertyKey): boolean =>
  propertyIsEnumerable.call(value, key);

export interface Matcher {
  asymmetricMatch(other: unknown): unknown;
}

/** `expect.any(Number)` and its kin, from Jest or Vitest. */
export const isMatcher = (value: unknown): value is Matcher =>
  typeof value === "object" &&
  value !== null &&
  (!isPlain(value) || hasOwn(value, "asymmetricMatch")) &&
  typeof dataOf(value, "asymmetricMatch") === "function";

/** True for one class, or for the same built-in class of two realms. */
export function haveSameClass(first: object, second: object): boolean {
  if (getPrototypeOf(first) === getPrototypeOf(second)) return true;
  const [a, b] = [claimedPrototype(first), claimedPrototype(second)];
  const name = builtInName(a);
  return a === b || (name !== undefined && name === builtInName(b));
}

/**
 * A value's prototype, or the superclass's if an own `constructor` names that. The Dates of fake
 * timers do so, to pass for real ones.
 */
function claimedPrototype(value: object): object | null {
  const own = getOwnPropertyDescriptor(value, "constructor");
  const isClaim = own && !own.enumerable && typeof own.value === "function";
  const claimed = isClaim ? dataOf(own.value as object, "prototype") : undefined;
  const prototype = getPrototypeOf(value) as object | null;
  return [...chainOf(prototype)].find((link) => link === claimed) ?? prototype;
}

/** True for a function of the engine's, and for a bound one. */
export const isNative = (value: unknown): value is object =>
  typeof value === "function" &&
  /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value));

const builtInNames = new WeakMap<object, string | undefined>();

export const builtInClassName = (value: object): string | undefined =>
  builtInName(getPrototypeOf(value) as object | null);

/** The name of the class that has this prototype, if the engine defines it. */
export function builtInName(prototype: object | null): string | undefined {
  if (!prototype) return undefined;
  if (!builtInNames.has(prototype)) {
    const type = dataOf(prototype, "constructor");
    const isBuiltIn = isNative(type) && dataOf(type, "prototype") === prototype;
    builtInNames.set(prototype, isBuiltIn ? nameOf(type) : undefined);
  }
  return builtInNames.get(prototype);
}

export const isIndex = (key: PropertyKey): boolean =>
  typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1;

/** True when a getter or a trap gives this property. */
export const computes = (object: object, key: PropertyKey): boolean =>
  isProxy(object) || !("value" in (getOwnPropertyDescriptor(object, key) ?? {}));
