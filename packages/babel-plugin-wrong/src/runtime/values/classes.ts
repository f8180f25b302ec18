/** What a class defines, as far as it bears on comparing its instances. No source text is read. */
import { builtInName, chainOf, dataOf } from "./kinds";

/** A getter or a standard method: a way in which an instance may show state that is out of sight. */
export interface Outlet {
  key: PropertyKey;
  use: "get" | "call" | "iterate" | "compare";
  /** Set once it is known to read such state. */
  readsHidden?: boolean;
  /** Set once it is known to make new instances without end, as `negated` does. */
  isEndless?: boolean;
}

export interface Traits {
  /** False when it is one of the language's own classes, and adds nothing. */
  hasClass: boolean;
  /** The nearest of the language's own classes that it extends. */
  builtIn: string | undefined;
  /** Prototypes by their `Symbol.toStringTag`, which names a platform interface such as `URL`. */
  interfaces: Map<string, object>;
  outlets: Outlet[];
  /** It has code that could keep or reveal state, besides its outlets. */
  mayHoldState: boolean;
  /** Only its fields can tell two instances apart, provided that they have any. */
  isRecord: boolean;
  /** It defines `entries`, and like a Map or a Set it has `has` and can be iterated. */
  isCollection: boolean;
  isIterator: boolean;
  /** Like a Blob or a stream, it gives its contents only asynchronously. */
  isAsync: boolean;
  /** A Blob, a stream, a Response or an AbortSignal. Its symbol keys are Node's bookkeeping. */
  hasSlots: boolean;
  isDomNode: boolean;
  /** Whether a collection's own `equals` minds the order. Found out when first needed. */
  isOrdered?: boolean;
}

const LANGUAGE = new Set(["Object", "Array", "Map", "Set", "Date", "RegExp", "Error"]);

const METHODS = new Map<PropertyKey, Outlet["use"]>([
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
  // It says when an event was made, as `stack` says where an error was.
  if (interfaces.has("Event")) members.delete("timeStamp");

  const outlets: Outlet[] = [];
  let mayHoldState = links.some(takesOrShowsState);
  for (const [key, { get, set, value }] of members) {
    const isMethod = typeof value === "function";
    const use = get ? "get" : isMethod ? METHODS.get(key) : undefined;
    if (use) outlets.push({ key, use });
    else if (isMethod || set) mayHoldState = true;
  }

  const has = (key: PropertyKey): boolean => typeof dataOf(prototype, key) === "function";
  const builtIn = end < 0 ? undefined : builtInName(chain[end]!);
  const isSpecial =
    outlets.length > 0 || interfaces.size > 0 || links.some((link) => builtInName(link));
  return {
    hasClass: prototype !== NO_CLASS && links.length > 0,
    builtIn,
    isRecord: builtIn === "Object" && !isSpecial,
    interfaces,
    outlets,
    mayHoldState,
    isCollection: members.has("entries") && ["entries", "has", Symbol.iterator].every(has),
    isIterator: has("next") && (has(Symbol.iterator) || has(Symbol.asyncIterator)),
    isAsync:
      interfaces.has("Blob") ||
      has(Symbol.asyncIterator) ||
      (has("arrayBuffer") && !members.has("body")),
    hasSlots:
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
