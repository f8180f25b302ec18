/** What a class defines, as far as it bears on comparing its instances. No source text is read. */
import { builtInName, chainOf, dataOf } from "./kinds";

/** A getter, or a standard method such as `toJSON`, that may expose an instance's hidden state. */
export interface Accessor {
  key: PropertyKey;
  use: "get" | "call" | "iterate" | "compare";
  /** Set once the accessor is known to read hidden state. */
  readsHidden?: boolean;
  /**
   * Set once each result is known to be a new instance with the same accessor, as for `negated`.
   */
  isEndless?: boolean;
}

export interface Traits {
  /**
   * False for a built-in class such as Object or Map, and true for a subclass or any other class.
   */
  hasClass: boolean;
  /** The name of the nearest built-in class in the prototype chain. */
  builtIn: string | undefined;
  /** Prototypes by their `Symbol.toStringTag`, which names a platform interface such as `URL`. */
  interfaces: Map<string, object>;
  accessors: Accessor[];
  /** True when the class has code besides its accessors that could keep or reveal hidden state. */
  mayHoldState: boolean;
  /** True when only fields can tell two instances apart, provided that they have any. */
  showsOnlyFields: boolean;
  /** True when the class defines `entries`, and like a Map or a Set has `has` and an iterator. */
  isCollection: boolean;
  isIterator: boolean;
  /** True when its contents can only be read asynchronously, as those of a Blob or a stream. */
  isAsync: boolean;
  /** True for a Blob, stream, Response or AbortSignal, whose symbol keys are internal to Node. */
  isPlatformObject: boolean;
  isDomNode: boolean;
  /** Whether a collection's own `equals` depends on order. It is computed on first use. */
  isOrdered?: boolean;
}

const LANGUAGE = new Set(["Object", "Array", "Map", "Set", "Date", "RegExp", "Error"]);

const METHODS = new Map<PropertyKey, Accessor["use"]>([
  ["toJSON", "call"],
  ["valueOf", "call"],
  ["toString", "call"],
  ["resolvedOptions", "call"],
  [Symbol.toPrimitive, "call"],
  [Symbol.iterator, "iterate"],
  ["equals", "compare"],
]);

const { getPrototypeOf } = Object;
const known = new WeakMap<object, Traits>();
const NO_CLASS = Object.create(null) as object;

export function traitsOf(value: object): Traits {
  const prototype = (getPrototypeOf(value) as object | null) ?? NO_CLASS;
  let traits = known.get(prototype);
  if (!traits) known.set(prototype, (traits = readTraits(prototype)));
  return traits;
}

function readTraits(prototype: object): Traits {
  const chain = [...chainOf(prototype)];
  const end = chain.findIndex((link) => LANGUAGE.has(builtInName(link) ?? ""));
  const links = end < 0 ? chain : chain.slice(0, end);

  const members = new Map<PropertyKey, PropertyDescriptor>();
  const interfaces = new Map<string, object>();
  for (const link of links) {
    for (const key of Reflect.ownKeys(link)) {
      const member = Object.getOwnPropertyDescriptor(link, key)!;
      if (key === Symbol.toStringTag && typeof member.value === "string") {
        if (!interfaces.has(member.value)) interfaces.set(member.value, link);
      } else if (key !== "constructor" && !members.has(key)) members.set(key, member);
    }
  }
  // An event's `timeStamp` is not compared, just as an error's `stack` is not.
  if (interfaces.has("Event")) members.delete("timeStamp");

  const accessors: Accessor[] = [];
  let mayHoldState = links.some(takesOrShowsState);
  for (const [key, { get, set, value }] of members) {
    const isMethod = typeof value === "function";
    const use = get ? "get" : isMethod ? METHODS.get(key) : undefined;
    if (use) accessors.push({ key, use });
    else if (isMethod || set) mayHoldState = true;
  }

  const has = (key: PropertyKey): boolean => typeof dataOf(prototype, key) === "function";
  const builtIn = end < 0 ? undefined : builtInName(chain[end]!);
  const isSpecial =
    accessors.length > 0 || interfaces.size > 0 || links.some((link) => builtInName(link));
  return {
    hasClass: prototype !== NO_CLASS && links.length > 0,
    builtIn,
    showsOnlyFields: builtIn === "Object" && !isSpecial,
    interfaces,
    accessors,
    mayHoldState,
    isCollection: members.has("entries") && ["entries", "has", Symbol.iterator].every(has),
    isIterator: has("next") && (has(Symbol.iterator) || has(Symbol.asyncIterator)),
    isAsync:
      interfaces.has("Blob") ||
      has(Symbol.asyncIterator) ||
      (has("arrayBuffer") && !members.has("body")),
    isPlatformObject:
      interfaces.size > 0 &&
      (has("arrayBuffer") || has(Symbol.asyncIterator) || interfaces.has("AbortSignal")),
    // A tree of the user's may be tagged "Node" too.
    isDomNode: interfaces.has("Node") && has("isEqualNode"),
  };
}

/** True when the constructor takes arguments or is native, or a static method could read instances. */
function takesOrShowsState(prototype: object): boolean {
  const type: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  if (typeof type !== "function") return false;
  if (builtInName(prototype) || dataOf(type, "length") !== 0) return true;
  return Reflect.ownKeys(type).some(
    (key) => key !== "caller" && typeof dataOf(type, key) === "function",
  );
}
