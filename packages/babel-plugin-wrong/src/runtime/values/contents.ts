/** What there is to compare in an object, and in a pair of them. `equal` and its reports share it. */
import { isProxy } from "../shared/platform";
import { traitsOf, type Traits } from "./classes";
import { asBuiltIns, isPublic, readEntries, type Collections, type Entry } from "./collections";
import { cannotSee } from "./hidden-state";
import { builtInState, platformState, proxiedState } from "./inner-state";
import { isUsedUpByReading } from "./iterables";
import { bytesOf, isIndex, keysOf, kindOf } from "./kinds";

/** How an object is compared: by its `form`, and also by the fields in `keys`. */
export type Contents = { keys: PropertyKey[] } & (
  | { form: "fields" | "error" | "array" | "map" | "set" | "node" | "iterator" }
  /** An object that equals only itself. */
  | { form: "unique" }
  /** A proxy for a built-in, such as a Map, whose methods throw when called through the proxy. */
  | { form: "closed" }
  | { form: "whole"; state: unknown }
  | { form: "bytes"; elements: Uint8Array }
  | { form: "collection"; entries: Entry[] }
);

const NO_KEYS: PropertyKey[] = [];

/** With `isQuiet`, none of the value's own code is run, and the value must not be a proxy. */
export function contentsOf(value: object, isQuiet: boolean): Contents {
  const kind = kindOf(value);
  if (kind === "object" && isLiteral(value)) return { form: "fields", keys: keysOf(value) };
  if (kind === "function" || kind === "sealed") return { form: "unique", keys: NO_KEYS };
  if (kind === "array") return { form: kind, keys: extraKeysOf(value) };
  if (kind === "typed array")
    return { form: "bytes", elements: value as Uint8Array, keys: NO_KEYS };

  const keys = keysOf(value);
  if (kind === "bytes") return { form: kind, elements: bytesOf(value), keys };
  if (kind === "date" || kind === "regexp" || kind === "boxed") {
    return { form: "whole", state: builtInState(value, kind), keys };
  }
  const traits = traitsOf(value);
  if (traits.isDomNode) return { form: "node", keys: NO_KEYS };
  const state = platformState(value, traits);
  if (state !== undefined) return { form: "whole", state, keys: NO_KEYS };
  if (traits.isPlatformObject && !traits.isIterator)
    return { form: "fields", keys: Object.keys(value) };

  const special = isQuiet ? undefined : contentsByCalling(value, traits, keys);
  if (special) return special;
  if (kind !== "object") return { form: kind as "map" | "set" | "error", keys };
  return { form: traits.builtIn === "Error" ? "error" : "fields", keys };
}

const isLiteral = (value: object): boolean =>
  !isProxy(value) && !traitsOf(value).hasClass && traitsOf(value).builtIn === "Object";

/** The contents that can only be found by running the value's own methods or proxy traps. */
function contentsByCalling(
  value: object,
  traits: Traits,
  keys: PropertyKey[],
): Contents | undefined {
  const isProxied = isProxy(value);
  if (isUnique(value)) return { form: "unique", keys };
  if (traits.isIterator && keys.length === 0 && isIterator(value))
    return { form: "iterator", keys };

  const wrapsCollection = isProxied && (traits.builtIn === "Map" || traits.builtIn === "Set");
  if (traits.isCollection || wrapsCollection) {
    const entries = readEntries(value);
    const compared = traits.isCollection ? keys.filter(isPublic) : keys;
    if (entries) return { form: "collection", entries, keys: compared };
    if (wrapsCollection) return { form: "closed", keys };
  }
  try {
    const state = isProxied ? proxiedState(value, traits) : undefined;
    return state === undefined ? undefined : { form: "whole", state, keys };
  } catch {
    return { form: "closed", keys };
  }
}

const isIterator = (value: object): boolean =>
  !(Symbol.iterator in value) || isUsedUpByReading(value as Iterable<unknown>);

/** An array's keys, without the indexes, which come first. */
function extraKeysOf(array: object): PropertyKey[] {
  const keys = keysOf(array);
  return keys.slice(keys.findLastIndex(isIndex) + 1);
}

/** True for an auto-mock, which equals only itself, as a function or a promise does. */
export const isUnique = (value: object): boolean => isProxy(value) && isAutoMock(value);

const NO_SUCH_NAME = "wrongAsksForNoSuchMethod";
const autoMocks = new WeakMap<object, boolean>();

/** True for a proxy that returns a function for any name. Its keys do not identify it. */
function isAutoMock(proxy: object): boolean {
  if (!autoMocks.has(proxy)) {
    autoMocks.set(proxy, false);
    try {
      autoMocks.set(proxy, typeof Reflect.get(proxy, NO_SUCH_NAME) === "function");
      if (Object.hasOwn(proxy, NO_SUCH_NAME)) Reflect.deleteProperty(proxy, NO_SUCH_NAME);
    } catch {
      // A strict proxy throws for a name that it lacks.
    }
  }
  return autoMocks.get(proxy)!;
}

const isCollection = ({ form }: Contents): boolean =>
  form === "collection" || form === "map" || form === "set";

/** False for two objects that differ whatever they hold. */
export const areComparable = (x: Contents, y: Contents): boolean =>
  x.form === y.form ? x.form !== "unique" : isCollection(x) && isCollection(y);

export function entriesIn(value: object, contents: Contents): Iterable<Entry> {
  if (contents.form === "collection") return contents.entries;
  if (contents.form === "map") return Map.prototype.entries.call(value);
  return contents.form === "set" ? Set.prototype.entries.call(value) : [];
}

/** The items of two comparable objects, if they have any. */
export function itemsOf(a: object, b: object, x: Contents, y: Contents): Collections | undefined {
  const kind = x.form;
  if (kind === y.form && (kind === "array" || kind === "map" || kind === "set")) {
    return { kind, first: a, second: b };
  }
  if (!isCollection(x)) return undefined;
  return asBuiltIns([...entriesIn(a, x)], [...entriesIn(b, y)], a, traitsOf(a));
}

/** Why two objects can be called neither equal nor unequal. */
export function doubtAbout(a: object, b: object, x: Contents, y: Contents): string | undefined {
  if (x.form === "closed" || y.form === "closed") {
    return traitsOf(a).builtIn === traitsOf(b).builtIn ? cannotSee(a) : undefined;
  }
  const isSequence = ({ form }: Contents): boolean => form === "iterator" || form === "array";
  if ((x.form !== "iterator" && y.form !== "iterator") || !isSequence(x) || !isSequence(y)) return;
  const iterator = x.form === "iterator" ? a : b;
  return Symbol.iterator in iterator
    ? "would use up an iterator by reading it. Compare its items: [...it]."
    : "cannot wait for an async iterator. Collect its items first, with for await.";
}

export const areEqualNodes = (a: object, b: object): boolean =>
  (a as { isEqualNode(other: object): boolean }).isEqualNode(b);
