import { quote } from "../../shared/escape";
import { shorten } from "../measure";

/** Decimal digits take quadratic time to work out. */
const HUGE = 2n ** 65536n;

/**
 * Prints a primitive. A string that may need cutting or wrapping goes through `Printer` instead.
 */
export function printPrimitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "bigint") return Object.is(value, -0) ? "-0" : String(value);
  if (value < HUGE && value > -HUGE) return `${value}n`;
  return value < 0n ? `-0x${(-value).toString(16)}n` : `0x${value.toString(16)}n`;
}

const BARE_KEY = /^(?:[\p{ID_Start}$_][\p{ID_Continue}$]*|0|[1-9]\d*)$/u;

/** A key as an object literal would have it. */
export function printKey(key: PropertyKey): string {
  const text = shorten(String(key), 100);
  if (typeof key === "symbol") return `[${text}]`;
  return BARE_KEY.test(text) ? text : quote(text);
}
