/** Makes our errors fit to travel from a worker to a reporter. */
import type { Circus } from "@jest/types";
import {
  dataOf,
  framesOf,
  withoutOwnFrames,
  type CallStack,
} from "babel-plugin-wrong/internal/runner";
import { AssertionFailedError } from "babel-plugin-wrong/runtime";

const LONGEST_CAUSE = 2000;

export function prepareError(error: AssertionFailedError): void {
  // Enumerable fields reach reporters, in `failureDetails`.
  Object.defineProperties(error, {
    report: { value: error.report ?? [], enumerable: true },
    failureCount: { enumerable: true },
  });
  if (Object.hasOwn(error, "cause")) setCause(error, error.cause);
}

/** Jest copies and serialises an error's values, but not its getters. A cause can be anything. */
function setCause(error: Error, cause: unknown): void {
  const set = (value: unknown): void => setCause(error, value);
  Object.defineProperty(error, "cause", { get: () => cause, set, configurable: true });
}

/** Jest prints a cause as it is. When its test is over, one that is huge or has escapes is replaced. */
export function tameCauses(errors: Circus.TestError[]): void {
  for (const error of errors.map((each): unknown => (Array.isArray(each) ? each[0] : each))) {
    if (!(error instanceof AssertionFailedError) || error.cause === undefined) continue;
    const { cause } = error;
    const isObject = typeof cause === "object" && cause !== null;
    const text = isObject ? dataOf(cause, "message") : cause;
    if (typeof text !== "string") setCause(error, undefined);
    else if (!isTame(text)) setCause(error, isObject ? standIn(cause, text) : undefined);
    else if (isObject) dropOwnFrames(cause);
  }
}

const isTame = (text: string): boolean =>
  text.length <= LONGEST_CAUSE && !/[^\P{Cc}\n\t]/u.test(text);

function dropOwnFrames(cause: CallStack): void {
  if (typeof cause.stack === "string") Reflect.set(cause, "stack", withoutOwnFrames(cause.stack));
}

/** The report has shown the message, so all that is still wanted of the cause is its stack. */
function standIn(cause: object, text: string): Error {
  const error = new Error(`${/^\P{Cc}{0,100}/u.exec(text)![0]} ...`);
  error.stack = `Error: ${error.message}${framesOf(cause)}`;
  return error;
}
