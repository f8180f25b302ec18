/** The state of built-in and platform objects that have no elements. */
import type { Traits } from "./classes";
import type { ValueKind } from "./kinds";

const { getTime } = Date.prototype;

export const timeOf = (date: object): number => getTime.call(date);

/** A primitive that holds the whole state of a Date, a RegExp or a boxed primitive. */
export function builtInState(value: object, kind: ValueKind): unknown {
  if (kind === "date") return timeOf(value);
  if (kind === "boxed") return unbox(value);
  return `${RegExp(value as RegExp)} ${(value as RegExp).lastIndex}`;
}

/** As `builtInState`, for a proxy. It has no internal slots, but may forward method calls. */
export function proxiedState(proxy: object, { builtIn }: Traits): unknown {
  if (builtIn === "Date") return (proxy as Date).getTime();
  return builtIn === "RegExp" ? `${String(proxy)} ${(proxy as RegExp).lastIndex}` : undefined;
}

export const ERROR_KEYS = ["name", "message", "cause", "errors"];

export function unbox(boxed: object): unknown {
  for (const { prototype } of [Number, String, Boolean, BigInt, Symbol]) {
    try {
      return (prototype.valueOf as () => unknown).call(boxed);
    } catch {
      // It boxes one of the other types.
    }
  }
  return undefined;
}

/** The state of a platform object such as a URL, read by the platform's own getters. */
export function platformState(value: object, { interfaces }: Traits): unknown {
  for (const [name, prototype] of interfaces) {
    if (Object.hasOwn(PLATFORM, name)) return PLATFORM[name]!(prototype, value);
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
