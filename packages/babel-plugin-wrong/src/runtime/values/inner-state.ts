/** What an object holds besides its own enumerable properties. */
import { isProxy } from "../shared/platform";
import {
  builtInClassName,
  bytesOf,
  chainOf,
  classOf,
  dataOf,
  interfaceOf,
  isPlain,
  nameOf,
  type ValueKind,
} from "./kinds";

/** Reads a property. Reports use one that runs no getter. */
export type Read = (object: object, key: PropertyKey) => unknown;

/** The state of a built-in with no elements, as a list to compare. */
export function builtInState(value: object, kind: ValueKind, read: Read): unknown[] | undefined {
  switch (kind) {
    case "date":
      return [Date.prototype.getTime.call(value)];
    case "regexp":
      return [RegExp(value as RegExp).toString(), read(value, "lastIndex")];
    case "boxed":
      return [unbox(value)];
    case "bytes":
      return [bytesOf(value)];
    case "error":
      return ERROR_KEYS.map((key) => read(value, key));
    default:
      return undefined;
  }
}

export const ERROR_KEYS = ["name", "message", "cause", "errors"];

export function unbox(boxed: object): unknown {
  for (const { prototype } of [Number, String, Boolean, BigInt, Symbol]) {
    try {
      return (prototype.valueOf as () => unknown).call(boxed);
    } catch {
      // It is in one of the other boxes.
    }
  }
  return undefined;
}

/** The state of a platform object such as a URL, read by the platform's own getters. */
export function platformState(value: object): unknown {
  if (isPlain(value) || !tagOf(value)) return undefined;
  for (const [name, read] of Object.entries(PLATFORM)) {
    const prototype = interfaceOf(value, name);
    if (prototype) return read(prototype, value);
  }
  return undefined;
}

type ReadPlatform = (prototype: object, value: object) => unknown;

const readEntries: ReadPlatform = (prototype, value) => [
  ...(prototype as Map<unknown, unknown>).entries.call(value),
];

const PLATFORM: Record<string, ReadPlatform> = {
  URL: (prototype, value) => Reflect.get(prototype, "href", value),
  URLSearchParams: readEntries,
  Headers: readEntries,
  FormData: readEntries,
  DOMException: (prototype, value) =>
    ["name", "message"].map((key) => Reflect.get(prototype, key, value) as string).join(": "),
};

/** True for an instance whose state is out of sight: in `#private` fields, or in the platform. */
export function hidesState(value: object): boolean {
  if (isPlain(value) || Object.keys(value).length > 0) return false;
  // A proxy for a Map or a Date is no Map or Date.
  if (isProxy(value) ? builtInClassName(value) : tagOf(value)) return true;
  for (const type of chainOf(classOf(value) as object | null)) {
    if (typeof type === "function" && hasPrivateFields(type)) return true;
  }
  return false;
}

const tagOf = (value: object): unknown => dataOf(value, Symbol.toStringTag);

const hasPrivateFields = (type: object): boolean =>
  /^class\b[^]*?[\s;{}]#[\p{ID_Start}$_][\p{ID_Continue}$]*\s*[=;}\n]/u.test(
    Function.prototype.toString.call(type),
  );

/** What such an instance shows of itself. It runs the class's code, so reports never call it. */
export function shownState(value: object): unknown {
  const shown = value as Partial<Iterable<unknown> & { toJSON(): unknown; next: unknown }>;
  if (typeof shown.toJSON === "function") return shown.toJSON();
  // Iterating an iterator would use it up.
  if (shown[Symbol.iterator] && !shown.next) return [...(shown as Iterable<unknown>)];

  const prototypes = [...chainOf(Object.getPrototypeOf(value) as object)].slice(0, -1);
  const state = prototypes.flatMap((prototype) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get }]) => {
      if (get) return [get.call(value) as unknown];
      return key === "valueOf" || key === "toString" ? [value[key]()] : [];
    }),
  );
  // The getters of a platform object, such as a Blob's size, leave its contents out.
  if (state.length > 0 && !tagOf(value)) return state;
  throw new TypeError(
    `equal cannot see inside two ${nameOf(classOf(value)) || "such"} objects. ` +
      "Compare what they expose, or use === for identity.",
  );
}
