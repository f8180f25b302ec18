/** What there is to print of an object, before any of it is fitted to a size. */
import { isProxy } from "../../shared/platform";
import { classOf, dataOf, isPlain, nameOf } from "../../values/kinds";
import { shorten } from "../measure";
import { printKey } from "./primitives";

/** A container, or the finished text of a value that has no members, such as a date. */
export type Shape = Container | string;

export interface Container {
  open: string;
  close: string;
  count: number;
  /** True when the order of the members is part of the value. */
  isList?: boolean;
  /** True for the fields of a class's instance, many of which may be internal. */
  isInstance?: boolean;
  /** True for a document of the DOM. */
  isPage?: boolean;
  /** The text to print when no member fits. The default is `open ... close`. */
  collapsed?: string;
  /** Lazy, so that a cut also saves the work. */
  members(): Iterable<Member>;
  /** Finds a property without a search. */
  member?(key: string): Member | undefined;
  /** For markup, which has no members: about `room` characters, with these attributes first. */
  shortened?(room: number, first: string[]): string;
}

export interface Member {
  /** A Map's key. */
  key?: unknown;
  /** A property's key. */
  name?: PropertyKey;
  value?: unknown;
  /** The text to print in place of the value, such as `[Getter]`. */
  note?: string;
  /** How many of the container's `count` this accounts for, if not one, as for a run of holes. */
  covers?: number;
}

/**
 * True for symbols, getters, methods and private-looking names, which are shown after data. `_id`
 * is data in most databases.
 */
export function isMinor({ name, value, note }: Member): boolean {
  if (name === undefined) return false;
  if (typeof name === "symbol" || note !== undefined || typeof value === "function") return true;
  return /^[_$]/.test(String(name)) && name !== "_id";
}

export const labelOf = ({ name }: Member): string =>
  name === undefined ? "" : `${printKey(name)}: `;

export const ANONYMOUS = "[anonymous]";

export function className(value: object): string {
  if (Object.getPrototypeOf(value) === null) return "[no prototype]";
  // A prototype that was written as an object literal names no class, but its instances may.
  const name = nameOf(classOf(value));
  const own = name === "Object" && !isPlain(value) && nameOf(dataOf(value, "constructor"));
  const tag = dataOf(value, Symbol.toStringTag);
  return shorten(own || name || (typeof tag === "string" ? tag : ANONYMOUS), 80);
}

/** For a value whose contents cannot be shown. */
export const opaque = (open: string): Container => ({
  open,
  close: "",
  count: 0,
  members: () => [],
});

export const named = (name: string, shape: Shape): Shape =>
  typeof shape === "string" ? `${name} ${shape}` : { ...shape, open: `${name} ${shape.open}` };

export const listOf = (open: string, items: ArrayLike<unknown>, close = "]"): Container => ({
  open,
  close,
  count: items.length,
  isList: true,
  *members() {
    for (let index = 0; index < items.length; index++) yield { value: items[index] };
  },
});

export const pairsOf = (open: string, pairs: [unknown, unknown][]): Container => ({
  open,
  close: "}",
  count: pairs.length,
  members: () => pairs.map(([key, value]) => ({ key, value })),
});

export function fieldsOf(open: string, fields: Record<string, unknown>): Container {
  const members = Object.entries(fields).map(([name, value]) => ({ name, value }));
  return { open, close: "}", count: members.length, members: () => members };
}

/** An own property. A getter is run only with `runsGetters`, and otherwise shown as `[Getter]`. */
export function ownMember(object: object, key: PropertyKey, runsGetters: boolean): Member {
  const property = Object.getOwnPropertyDescriptor(object, key) ?? { value: undefined };
  if ("value" in property && !isProxy(object)) return { value: property.value };
  try {
    if (runsGetters) return { value: Reflect.get(object, key) };
  } catch {
    // A getter that throws is shown as `[Getter]`.
  }
  return { note: property.set && !property.get ? "[Setter]" : "[Getter]" };
}
