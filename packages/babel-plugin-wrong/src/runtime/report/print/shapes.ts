/** What there is to print of each kind of object: a text, or a container and its members. */
import { platformState, unbox } from "../../values/inner-state";
import {
  bytesOf,
  classOf,
  dataOf,
  entriesOf,
  isMatcher,
  keysOf,
  kindOf,
  membersOf,
  nameOf,
  sizeOf,
  type ValueKind,
} from "../../values/kinds";
import { hex, quote } from "../../shared/escape";
import { plural } from "../../shared/lines";
import { shorten } from "../measure";
import { headOf } from "./errors";
import { printMarkup } from "./markup";
import { printKey, printPrimitive } from "./primitives";

export interface Container {
  open: string;
  close: string;
  count: number;
  /** Lazy, so that a cut also saves the work. */
  members: Iterable<Member>;
}

interface Member {
  /** A Map's key. */
  key?: unknown;
  label?: string;
  value?: unknown;
  /** Stands in for the value. */
  note?: string;
  /** How many of the container's `count` this stands for, if not one. */
  covers?: number;
}

/** Listing the keys of a longer array, to find any that are no index, would cost too much. */
const SHORT_ARRAY = 1000;

export class Shapes {
  /** A huge object may be met many times. */
  private readonly keys = new Map<object, PropertyKey[]>();

  of(value: object, size?: number): Container | string {
    const kind = kindOf(value);
    const name = className(value);
    if (kind === "array" || kind === "typed array" || kind === "map" || kind === "set") {
      return this.ofCollection(value, kind, name, size ?? sizeOf(value, kind));
    }
    if (kind === "function") return printFunction(value);
    if (kind === "sealed") return `${name} { ... }`;
    if (kind === "bytes") return ofBytes(bytesOf(value), name);
    if (kind !== "object") return this.withProperties(value, headOfBuiltIn(value, kind, name));

    const markup = printMarkup(value);
    if (markup !== undefined) return markup;
    const state = platformState(value);
    if (typeof state === "string") return `${name} ${quote(state)}`;
    if (state) return ofPairs(`${name} {`, state as [unknown, unknown][]);
    if (isMatcher(value)) return ofMatcher(value, name);
    return this.ofProperties(value, name === "Object" ? "{" : `${name} {`);
  }

  private ofCollection(value: object, kind: ValueKind, name: string, size: number): Container {
    const isList = kind === "array" || kind === "typed array";
    const label = name === "Array" ? "" : `${name}(${size}) `;
    const hasFewKeys = !isList || (kind === "array" && size <= SHORT_ARRAY);
    const keys = hasFewKeys ? this.keysOf(value).filter((key) => !isList || !isIndex(key)) : [];
    const items = isList ? this.elements(value, sizeOf(value, kind)) : contents(value, kind);
    return {
      open: label + (isList ? "[" : "{"),
      close: isList ? "]" : "}",
      count: size + keys.length,
      members: concat(items, properties(value, keys)),
    };
  }

  private *elements(list: object, length: number): Generator<Member> {
    let keyAt = 0;
    for (let index = 0; index < length;) {
      if (Object.hasOwn(list, index)) {
        yield memberOf(list, index++);
        continue;
      }
      const keys = this.keysOf(list);
      while (keyAt < keys.length && isIndex(keys[keyAt]!) && Number(keys[keyAt]) < index) keyAt++;
      const key = keys[keyAt];
      const covers = (key !== undefined && isIndex(key) ? Number(key) : length) - index;
      yield { note: `<${plural(covers, "empty item")}>`, covers };
      index += covers;
    }
  }

  private withProperties(value: object, head: string): Container | string {
    const hasOwn = kindOf(value) !== "boxed" && this.keysOf(value).length > 0;
    return hasOwn ? this.ofProperties(value, `${head} {`) : head;
  }

  private ofProperties(value: object, open: string): Container {
    const keys = this.keysOf(value);
    return { open, close: "}", count: keys.length, members: properties(value, keys) };
  }

  private keysOf(value: object): PropertyKey[] {
    if (!this.keys.has(value)) this.keys.set(value, keysOf(value));
    return this.keys.get(value)!;
  }
}

export function className(value: object): string {
  if (Object.getPrototypeOf(value) === null) return "[no prototype]";
  const tag = dataOf(value, Symbol.toStringTag);
  return shorten(nameOf(classOf(value)) || (typeof tag === "string" ? tag : "[anonymous]"), 80);
}

export const isIndex = (key: PropertyKey): boolean =>
  typeof key === "string" && /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < 2 ** 32 - 1;

function memberOf(object: object, key: PropertyKey): Member {
  const property = Object.getOwnPropertyDescriptor(object, key)!;
  if ("value" in property) return { value: property.value };
  return { note: property.get ? "[Getter]" : "[Setter]" };
}

function* properties(object: object, keys: PropertyKey[]): Generator<Member> {
  for (const key of keys) yield { label: `${printKey(key)}: `, ...memberOf(object, key) };
}

function* contents(collection: object, kind: ValueKind): Generator<Member> {
  if (kind === "set") for (const value of membersOf(collection)) yield { value };
  else for (const [key, value] of entriesOf(collection)) yield { key, value };
}

function* concat(first: Iterable<Member>, second: Iterable<Member>): Generator<Member> {
  yield* first;
  yield* second;
}

function ofPairs(open: string, pairs: [unknown, unknown][]): Container {
  const members = pairs.map(([key, value]) => ({ key, value }));
  return { open, close: "}", count: pairs.length, members };
}

function ofBytes(bytes: Uint8Array, name: string): Container {
  function* members(): Generator<Member> {
    for (const byte of bytes) yield { note: `0x${hex(byte, 2)}` };
  }
  return {
    open: `${name}(${bytes.length}) [`,
    close: "]",
    count: bytes.length,
    members: members(),
  };
}

/** `expect.any(Number)` prints as `Any(Number)`. */
function ofMatcher(matcher: object, name: string): Container {
  const value = dataOf(matcher, "sample");
  const members = value === undefined ? [] : [{ value, note: nameOf(value) }];
  const not = dataOf(matcher, "inverse") === true ? "Not" : "";
  return { open: `${not}${name}(`, close: ")", count: members.length, members };
}

function printFunction(fn: object): string {
  const isClass = /^class\b/.test(Function.prototype.toString.call(fn));
  return `[${[isClass ? "class" : "Function", nameOf(fn)].join(" ").trim()}]`;
}

function headOfBuiltIn(value: object, kind: ValueKind, name: string): string {
  if (kind === "error") return `[${shorten(headOf(value), 300)}]`;
  if (kind === "boxed") return `${name}(${shorten(printPrimitive(unbox(value)), 300)})`;
  if (kind === "regexp") return shorten(String(new RegExp(value as RegExp)), 300);
  const time = Date.prototype.getTime.call(value);
  const date = Number.isNaN(time) ? "Invalid Date" : new Date(time).toISOString();
  return name === "Date" ? date : `${name} ${date}`;
}
