/** Adds the parts to the error of a failed `expect`, after its own message. */
import type { Verb } from "../shared/claims";
import { AssertionFailedError, setFrames, withoutOwnFrames } from "../shared/error";
import { withoutColour } from "../shared/escape";
import { isObject, isProxy } from "../shared/platform";
import { state } from "../shared/state";
import { classOf, nameOf } from "../values/kinds";
import { claimOf } from "./claim";
import { write, type Written } from "./fail";

const VERB: Verb = { name: "expect", wants: true, called: explainMatcherError };

/** The first is also the name of `node:assert`'s error, which has a `code`. */
const VITEST_ERRORS = ["AssertionError", "JestExtendError"];

/** The errors that have been through here: an `expect` in a custom matcher throws through two. */
const seen = new WeakSet<object>();

/** Changes the error where it is, so that it keeps its class and its fields. */
export function explainMatcherError(
  error: unknown,
  matcher: string,
  site: string,
  record: unknown[],
): void {
  if (!isError(error)) return;
  const isOwn = !seen.has(error) && isFailureOf(matcher, error);
  // Runners quote the code at the first frame, which must not be the stand-in's.
  const stack = withoutStandIn(error.stack ?? "");
  if (!isOwn) return void (error.stack && Reflect.set(error, "stack", stack));
  seen.add(error);

  const value = record[1];
  const claim = claimOf(VERB, { plain: value, site, record });
  const parts = write(
    (reports, world) => reports.where({ claim, record, threw: false, value }, world),
    () => "",
  );
  append(parts, error, withoutStandIn(error.message), stack);
}

/**
 * For an error that an argument threw. One that the engine raised in the argument itself gains the
 * parts in its message. Any other is the program's own, which a test may catch and compare, so only
 * its stack changes.
 */
export function explainArgumentError(error: unknown, site: string, record: unknown[]): void {
  if (!isError(error) || seen.has(error) || error instanceof AssertionFailedError) return;
  seen.add(error);
  const evaluation = { claim: claimOf(VERB, { site, record }), record, threw: true, value: error };
  let isEngines = false;
  const parts = write(
    (reports, world) => {
      isEngines = reports.rewordIfEngines(evaluation);
      return reports.where(evaluation, world);
    },
    () => "",
  );
  const { message, stack = "" } = error;
  if (isEngines) return append(parts, error, message, stack);
  const frames = stack.indexOf("\n    at ", stack.indexOf(message) + message.length);
  if (!parts.report?.length || frames < 0) return;
  Reflect.set(error, "stack", joined(stack.slice(0, frames), parts.message) + stack.slice(frames));
}

const joined = (own: string, parts: string): string =>
  parts ? `${own}${own.endsWith("\n") ? "\n" : "\n\n"}${parts.trimStart()}` : own;

/** Gives the error its `own` message and then the parts, in its stack too. */
function append(
  { message: parts, report }: Written,
  error: Error,
  own: string,
  stack: string,
): void {
  const message = joined(own, parts);
  Reflect.set(error, "message", message);
  const heading = `${error.name}: ${own}`;
  if (stack.startsWith(heading)) setFrames(error, stack.slice(heading.length));
  else Reflect.set(error, "stack", own ? stack.replace(own, () => message) : stack);
  // Under the presets, an enumerable field reaches the reporter. Vitest would print it.
  if (parts && state.host.prepare) Reflect.set(error, "whereReport", report);
}

const isOwnFrame = (line: string): boolean =>
  withoutOwnFrames(`\n    ${withoutColour(line).trim()}`) === "";

/** `not.toThrow` quotes a stack in its message, in colour and further in. */
const withoutStandIn = (text: string): string =>
  text
    .split("\n")
    .filter((line) => !isOwnFrame(line))
    .join("\n");

function isError(value: unknown): value is Error {
  if (!isObject(value) || isProxy(value) || !Object.isExtensible(value)) return false;
  const { message, stack } = value as Error;
  return typeof message === "string" && (stack === undefined || typeof stack === "string");
}

/** False for what only passed through the matcher: a getter's error, or that of an `expect` inside. */
function isFailureOf(matcher: string, error: Error): boolean {
  // Jest's messages, and those of matchers in its style, begin `expect(received).not.toBe(`.
  const hint = /^expect\(.*?\)((?:\.[\w$]+)+)\(/.exec(withoutColour(error.message.slice(0, 500)));
  if (hint?.[1]!.endsWith(`.${matcher}`)) return true;

  const frames = error.stack?.match(/\n {4}at .*/g) ?? [];
  const standIn = frames.findIndex(isOwnFrame);
  // Jest cuts a failure's stack at the matcher's caller, or, for a promise, one frame before that.
  if ("matcherResult" in error) return standIn === 0 || standIn === 1;

  // Vitest's stacks begin in its own code. For a promise, the stand-in may have returned long ago.
  const isVitests = VITEST_ERRORS.includes(nameOf(classOf(error))) && !("code" in error);
  const above = frames.slice(0, standIn < 0 ? 1 : standIn);
  return isVitests && above.every((frame) => /node_modules|<anonymous>\)$/.test(frame));
}
