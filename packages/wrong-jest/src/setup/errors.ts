/** Makes our errors fit to travel from a worker to a reporter. */
import {
  AssertionFailedError,
  dataOf,
  detailsOf,
  framesOf,
  makePlain,
  withoutOwnFrames,
} from "babel-plugin-wrong/internal/runner";

const LONGEST_MESSAGE = 2000;
const MOST_ERRORS = 20;
const MOST_SEARCHED = 200;

/** An error's enumerable fields reach reporters, in `failureDetails`. */
export function prepareError(error: AssertionFailedError): void {
  const { report = [], failureCount } = detailsOf(error);
  Object.assign(error, { report, failureCount });
}

/**
 * When a test ends, makes our failures among its errors plain data. Jest keeps a copy of each, and a
 * getter or a symbol's value in that copy would keep the whole sandbox in memory.
 *
 * A claim may throw anything, and that becomes its failure's cause. Jest prints a cause as it is,
 * and tries to send it to another process. So each cause gives way to a copy that is only text.
 */
export function detachErrors(errors: unknown[]): void {
  const found = new Set(errors);
  for (const error of found) {
    if (!isObject(error)) continue;
    // A matcher's error that has gained its parts needs this too.
    makePlain(error);
    if (error instanceof AssertionFailedError) {
      if (!Object.hasOwn(error, "cause")) continue;
      Reflect.set(error, "cause", copyOf(error.cause, { left: MOST_ERRORS }));
    } else if (found.size < MOST_SEARCHED) {
      // Another error may wrap ours: as its cause, in a list, or in a field of its own.
      for (const inner of fieldsOf(error)) found.add(inner);
    }
  }
}

function fieldsOf(object: object): unknown[] {
  try {
    const keys = Object.getOwnPropertyNames(object).slice(0, MOST_ERRORS);
    return keys.map((key) => dataOf(object, key)).filter(isObject);
  } catch {
    return []; // A revoked proxy.
  }
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function membersOf(error: object): unknown[] {
  const members = dataOf(error, "errors");
  return Array.isArray(members) ? members.slice(0, MOST_ERRORS) : [];
}

const isPrintable = (text: string): boolean =>
  text.length <= LONGEST_MESSAGE && !/[^\P{Cc}\n\t]/u.test(text);

/** Jest shows only errors and strings. The budget ends a cycle of causes. */
function copyOf(cause: unknown, budget: { left: number }): Error | string | undefined {
  if (typeof cause === "string") return isPrintable(cause) ? cause : undefined;
  if (!isObject(cause) || budget.left-- <= 0) return undefined;
  const { message, stack } = textOf(cause);
  if (typeof message !== "string" || typeof stack !== "string") return undefined;

  // The report has shown the message already, so the start of an unprintable one is enough.
  const shown = isPrintable(message) ? message : `${/^\P{Cc}{0,100}/u.exec(message)![0]} ...`;
  const members = membersOf(cause).flatMap((member) => copyOf(member, budget) ?? []);
  const inner = copyOf(dataOf(cause, "cause"), budget);
  const options = inner === undefined ? undefined : { cause: inner };
  const copy =
    members.length > 0 ? new AggregateError(members, shown, options) : new Error(shown, options);
  copy.stack =
    shown === message ? withoutOwnFrames(stack) : `Error: ${shown}${framesOf({ stack })}`;
  return copy;
}

/** Engines keep a stack behind a getter, and a `DOMException` keeps its message behind one. */
function textOf(error: object): { message?: unknown; stack?: unknown } {
  try {
    const { message, stack } = error as Error;
    return { message, stack };
  } catch {
    return {};
  }
}
