import { isObject, isProxy } from "./platform";
import type { Report } from "./report/lines";

const BRAND = Symbol.for("wrong.failure");

/** What a failed assertion throws. Jest would reword an error named `AssertionError`. */
export class AssertionFailedError extends Error {
  /** The message as styled lines, for Wrong's own reporter. */
  declare readonly report?: Report;

  static {
    Object.defineProperties(this.prototype, {
      name: { value: "AssertionFailedError", writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  /** True for the failures of every copy of the runtime. */
  static override [Symbol.hasInstance](value: unknown): value is AssertionFailedError {
    if (this !== AssertionFailedError) return super[Symbol.hasInstance](value);
    return isObject(value) && !isProxy(value) && BRAND in value;
  }
}

/** Where an assertion was called from. */
export interface Origin {
  stack?: string;
}

export type Entry = (...args: never[]) => unknown;

/** The stack, from the caller of `entry` outwards. */
export function originOf(entry: Entry): Origin {
  const origin = new Error();
  Error.captureStackTrace?.(origin, entry);
  return origin;
}

/** A misuse of the API, thrown from the user's line. */
export function misuse(entry: Entry, message: string): TypeError {
  const error = new TypeError(message);
  Error.captureStackTrace?.(error, entry);
  return error;
}

/** The frames of a stack, each after a line break, without the message before them. */
export function framesOf({ stack }: Origin): string {
  if (typeof stack !== "string") return "";
  let start = stack.length;
  for (let at = stack.lastIndexOf("\n"); at > 0; at = stack.lastIndexOf("\n", at - 1)) {
    if (!stack.startsWith("    at ", at + 1)) break;
    start = at;
  }
  return withoutOwnFrames(stack.slice(start));
}

export const withoutOwnFrames = (stack: string): string =>
  stack.replace(/\n {4}at .*(?:babel-plugin-wrong|wrong-jest)[\\/]dist[\\/].*/g, "");
