import { isObject, isProxy } from "./platform";
import type { Report } from "./lines";

const BRAND = Symbol.for("wrong.failure");

/** What a failed assertion throws. Jest would reword an error named `AssertionError`. */
export class AssertionFailedError extends Error {
  /** Under Jest's presets, the message as styled lines, for Wrong's own reporter. */
  declare readonly report?: Report;

  static {
    Object.defineProperties(this.prototype, {
      name: { value: "AssertionFailedError", writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  /** True for the failures of every copy of the runtime. */
  static override [Symbol.hasInstance](value: unknown): value is AssertionFailedError {
    // Naming the class here would make the bundler rename it.
    if (!Object.hasOwn(this.prototype, BRAND)) return super[Symbol.hasInstance](value);
    return isObject(value) && !isProxy(value) && BRAND in value;
  }
}

/** What a failure carries for `softly` and for Wrong's own reporter. */
export interface Details {
  /** The message as styled lines. */
  report?: Report;
  /** How many failed assertions the error stands for. */
  failureCount: number;
}

/** The key is a symbol because Vitest's reporters print every named property, even hidden ones. */
export const DETAILS = Symbol.for("wrong.details");

export const detailsOf = (error: AssertionFailedError): Details =>
  (error as { [DETAILS]?: Details })[DETAILS] ?? { failureCount: 1 };

/** Holds the stack of a call, such as an assertion's. */
export interface CallStack {
  stack?: string;
}

/** A function of Wrong's that the user called. Stacks begin at its caller. */
export type ApiFunction = (...args: never[]) => unknown;

/** A tail call takes `called` off the stack, and the engine would then drop every frame. */
const HAS_TAIL_CALLS = "Bun" in globalThis;

/** The stack, from the caller of `called` outwards. */
export function stackOf(called: ApiFunction): CallStack {
  const origin = new Error();
  if (!HAS_TAIL_CALLS) Error.captureStackTrace?.(origin, called);
  return origin;
}

/** A misuse of the API, thrown from the user's line. */
export function misuse(called: ApiFunction, message: string): TypeError {
  const error = new TypeError(message);
  Error.captureStackTrace?.(error, called);
  return error;
}

/** The frames of a stack, each after a line break, without the message before them. */
export function framesOf({ stack }: CallStack): string {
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

/** `a number`, `an object`, `null`. */
export function typeName(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

const FRAMES = Symbol.for("wrong.frames");

/** A stack that begins with the message as it is now: helpers such as `waitFor` add to a message. */
const LIVE_STACK = {
  configurable: true,
  get(this: Error & { [FRAMES]: string }): string {
    return `${this.name}: ${this.message}${this[FRAMES]}`;
  },
  set(this: Error, value: unknown): void {
    Object.defineProperty(this, "stack", { value, writable: true, configurable: true });
  },
};

export function setFrames(error: Error, frames: string): void {
  Object.defineProperties(error, { [FRAMES]: { value: frames }, stack: LIVE_STACK });
}

/** Undoes `setFrames`, keeping the stack as it is now, and drops a failure's details. */
export function makePlain(error: object): void {
  if (isProxy(error)) return;
  if (Object.hasOwn(error, FRAMES)) Reflect.set(error, "stack", (error as Error).stack);
  Reflect.deleteProperty(error, DETAILS);
}

/** `FILE:LINE` of the first frame. A file of the project's `folder` has its path from there. */
export function placeOf(frames: string, folder?: string): string | undefined {
  const place = /^\n.*?([^\s(]+:\d+):\d+\)?$/m.exec(frames)?.[1];
  const inFolder = folder ? place?.split(folder)[1] : undefined;
  const isOwn = inFolder !== undefined && /^[/\\](?!.*node_modules)/.test(inFolder);
  return isOwn ? inFolder.slice(1) : place?.split(/[/\\]/).at(-1);
}
