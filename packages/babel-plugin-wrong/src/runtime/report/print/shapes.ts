/** The shape of each kind of object: a text, or a container and its members. */
import { entriesOf, membersOf } from "../../../built-ins";
import { hex } from "../../shared/escape";
import { plural } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { traitsOf } from "../../values/classes";
import { unbox } from "../../values/inner-state";
import {
  bytesOf,
  dataOf,
  isIndex,
  isMatcher,
  isPlain,
  keysOf,
  kindOf,
  nameOf,
  sizeOf,
  type ValueKind,
} from "../../values/kinds";
import { shorten } from "../measure";
import {
  ANONYMOUS,
  className,
  listOf,
  opaque,
  ownMember,
  type Container,
  type Member,
  type Shape,
} from "./container";
import { errorHead } from "./errors";
import { printJsx } from "./jsx";
import { mockShape } from "./mocks";
import { printPrimitive } from "./primitives";
import type { TimeLimit } from "./time-limit";
import { webShape } from "./web";

/** Listing the keys of a longer array, to find any that are no index, would cost too much. */
const SHORT_ARRAY = 1000;

export class Shapes {
  /** True while the values being printed are ones whose getters and traps `equal` has run. */
  runsGetters = false;
  /** A cache, since a huge object may be printed many times. */
  private readonly keys = new Map<object, PropertyKey[]>();

  constructor(
    private readonly print: (value: unknown) => string,
    private readonly timeLimit: TimeLimit,
  ) {}

  /** The shape of a function, matcher, error, mock, or DOM or React object, if the value is one. */
  ofPlatform(value: object): Shape | undefined {
    if (typeof value === "function") return mockShape(value) ?? opaque(printFunction(value));
    if (isMatcher(value)) return ofMatcher(value, className(value));
    const head = errorHead(value, this.timeLimit)?.replace(/\n +|\n(?=[\]}])/g, " ");
    if (head !== undefined) return this.ofError(value, `[${shorten(head, 300)}]`);
    return webShape(value) ?? printJsx(value, this.print) ?? mockShape(value);
  }

  /** If `value` is a partial copy, `size` is that of its original. */
  of(value: object, size?: number, head?: string): Shape {
    const kind = kindOf(value);
    const name = className(value);
    if (kind === "array" || kind === "typed array" || kind === "map" || kind === "set") {
      return this.ofCollection(value, kind, name, size ?? sizeOf(value, kind));
    }
    if (kind === "bytes") return ofBytes(bytesOf(value), name);
    if (kind === "boxed" || kind === "date" || kind === "regexp") {
      const text = printBuiltIn(value, kind, name);
      const hasFields = kind !== "boxed" && this.keysOf(value).length > 0;
      return hasFields ? this.ofProperties(value, text) : text;
    }
    const special = this.ofIterator(value);
    if (special) return special;
    // `{}` would be untrue of an object whose state is behind getters.
    const isOutOfSight =
      this.keysOf(value).length === 0 &&
      (Reflect.ownKeys(value).length > 0 ||
        traitsOf(value).accessors.some(({ use }) => use === "get"));
    const isProcess = dataOf(value, Symbol.toStringTag) === "process";
    if (kind === "sealed" || isOutOfSight || isProcess) return opaque(`${name} { ... }`);
    return this.ofProperties(value, head);
  }

  ofProperties(value: object, head = className(value), keys = this.keysOf(value)): Container {
    const { runsGetters } = this;
    const memberOf = (name: PropertyKey): Member => ({
      name,
      ...ownMember(value, name, runsGetters),
    });
    return {
      open: head === "Object" || head === ANONYMOUS ? "{" : `${head} {`,
      close: "}",
      count: keys.length,
      isInstance: !isPlain(value),
      *members() {
        for (const key of keys) yield memberOf(key);
      },
      member: (key) => (keys.includes(key) ? memberOf(key) : undefined),
    };
  }

  private ofError(error: object, head: string): Shape {
    const inner = ["cause", "errors"].filter((key) => Object.hasOwn(error, key));
    const isShown = (key: PropertyKey): boolean =>
      !["name", "message", "stack", ...inner].includes(key as string);
    const keys = [...this.keysOf(error).filter(isShown), ...inner];
    return keys.length > 0 ? { ...this.ofProperties(error, head, keys), collapsed: head } : head;
  }

  /** An iterator is shown only by its kind, since reading its items would use them up. */
  private ofIterator(value: object): Shape | undefined {
    const has = (key: PropertyKey): boolean => typeof dataOf(value, key) === "function";
    if (!has("next") || !(has(Symbol.iterator) || has(Symbol.asyncIterator))) return undefined;
    if (this.keysOf(value).some((key) => typeof key === "string" && !has(key))) return undefined;
    const tag = dataOf(value, Symbol.toStringTag);
    const of = typeof tag === "string" ? shorten(tag, 40).replace(/ ?Iterator( Helper)?$/, "") : "";
    return opaque(`[${of && `${of} `}iterator]`);
  }

  private ofCollection(value: object, kind: ValueKind, name: string, size: number): Container {
    const isArray = kind === "array" || kind === "typed array";
    const hasFewKeys = !isArray || (kind === "array" && size <= SHORT_ARRAY);
    const keys = hasFewKeys ? this.keysOf(value).filter((key) => !isArray || !isIndex(key)) : [];
    const properties = this.ofProperties(value, name, keys);
    const { runsGetters } = this;
    const items = (): Iterable<Member> =>
      isArray ? this.elements(value, sizeOf(value, kind), runsGetters) : contents(value, kind);
    return {
      open: (name === "Array" ? "" : `${name}(${size}) `) + (isArray ? "[" : "{"),
      close: isArray ? "]" : "}",
      count: size + keys.length,
      isList: true,
      *members() {
        yield* items();
        yield* properties.members();
      },
    };
  }

  private *elements(list: object, length: number, runsGetters: boolean): Generator<Member> {
    let keyAt = 0;
    for (let index = 0; index < length;) {
      if (Object.hasOwn(list, index)) {
        yield ownMember(list, index++, runsGetters);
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

  private keysOf(value: object): PropertyKey[] {
    if (!this.keys.has(value)) this.keys.set(value, keysOf(value));
    return this.keys.get(value)!;
  }
}

function* contents(collection: object, kind: ValueKind): Generator<Member> {
  if (kind === "set") for (const value of membersOf(collection)) yield { value };
  else for (const [key, value] of entriesOf(collection)) yield { key, value };
}

const ofBytes = (bytes: Uint8Array, name: string): Container => ({
  ...listOf(`${name}(${bytes.length}) [`, bytes),
  *members() {
    for (const byte of bytes) yield { note: `0x${hex(byte, 2)}` };
  },
});

/** `expect.any(Number)` prints as `Any(Number)`. */
function ofMatcher(matcher: object, name: string): Container {
  const value = dataOf(matcher, "sample");
  const members =
    value === undefined ? [] : [{ value, note: isObject(value) ? nameOf(value) : "" }];
  const not = dataOf(matcher, "inverse") === true ? "Not" : "";
  return { open: `${not}${name}(`, close: ")", count: members.length, members: () => members };
}

function printFunction(fn: object): string {
  const isClass = /^class\b/.test(Function.prototype.toString.call(fn));
  return `[${[isClass ? "class" : "Function", nameOf(fn)].join(" ").trim()}]`;
}

function printBuiltIn(value: object, kind: ValueKind, name: string): string {
  if (kind === "boxed") return `${name}(${shorten(printPrimitive(unbox(value)), 300)})`;
  if (kind === "regexp") return shorten(String(new RegExp(value as RegExp)), 300);
  const time = Date.prototype.getTime.call(value);
  const date = Number.isNaN(time) ? "Invalid Date" : new Date(time).toISOString();
  // Fake timers make their Dates of a subclass.
  return name === "Date" || name === "ClockDate" ? date : `${name} ${date}`;
}
