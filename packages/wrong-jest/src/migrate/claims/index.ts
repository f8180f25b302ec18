/** From a matcher to its claim. A claim may fail where its matcher passes, but never the reverse. */
import { CONTENTS } from "./contents";
import { thrown } from "./errors";
import { MOCKS } from "./mocks";
import { Operand } from "./operands";
import { leave, type Reason } from "./reasons";
import type { Claim, Rule, Use } from "./rule";
import { VALUES } from "./values";

const RULES = new Map<string, Rule>(
  Object.entries({
    ...VALUES,
    ...CONTENTS,
    ...MOCKS,
    toThrow: (use: Use) => thrown(use, `${use.helper("rescuing")}(${use.a})`, false),
  }),
);

/** The older names, which Jest 29 and Vitest have. */
const ALIASES = new Map([
  ["lastCalledWith", "toHaveBeenLastCalledWith"],
  ["nthCalledWith", "toHaveBeenNthCalledWith"],
  ["toBeCalled", "toHaveBeenCalled"],
  ["toBeCalledTimes", "toHaveBeenCalledTimes"],
  ["toBeCalledWith", "toHaveBeenCalledWith"],
  ["toReturnWith", "toHaveReturnedWith"],
  ["toThrowError", "toThrow"],
]);

/** The runners' other matchers, which are not to be counted as custom ones. */
const OTHERS =
  /^(?:(?:toHave|to|last|nth)(?:Last|Nth)?(?:Return|Resolve)|toHaveBeenCalled(?:Before|After|ExactlyOnceWith)$|toSatisfy$|toBeOneOf$|toBeNullable$)/;

export const MATCHERS = [...RULES.keys()];

export const nameOf = (matcher: string): string => ALIASES.get(matcher) ?? matcher;

export function whyNoRule(matcher: string): Reason | undefined {
  if (RULES.has(nameOf(matcher))) return undefined;
  if (matcher.endsWith("Snapshot")) return "snapshot";
  return OTHERS.test(matcher) ? "no-claim" : "custom";
}

export const claimFor = (matcher: string, use: Use): Claim => RULES.get(nameOf(matcher))!(use);

/** The claim for `.resolves`. */
export function claimForResolved(matcher: string, use: Use, promise: Operand): Claim {
  if (nameOf(matcher) === "toThrow") leave("any-undefined");
  // A name may hold a function, which the matcher would call. `await` gives the function itself.
  const isMade = ["CallExpression", "NewExpression"].includes(promise.value!.type);
  if (!isMade && TRUE_OF_FUNCTIONS.test(matcher)) leave("any-undefined");
  return claimForSettled(matcher, use, `await ${promise.asUnary}`);
}

const TRUE_OF_FUNCTIONS = /Defined|Truthy|Length|Property/;

/** The claim for `.rejects`, where `run` is the text of a function that returns the promise. */
export function claimForRejected(matcher: string, use: Use, run: string): Claim {
  // For a rejection with `undefined`, `rescuing` gives an object, and these matchers would not.
  if (/^toBe(?:Truthy|Falsy|Defined|Undefined)$/.test(matcher)) leave("any-undefined");
  const error = `await ${use.helper("rescuing")}(${run})`;
  if (nameOf(matcher) !== "toThrow") return claimForSettled(matcher, use, error);
  return use.isNot ? leave("any-undefined") : thrown(use, error, true);
}

/**
 * The matcher fails when a function forgets to return its promise, or when a promise that should
 * reject does not. The claim then sees `undefined`, and must fail for it.
 */
function claimForSettled(matcher: string, use: Use, settled: string): Claim {
  if (mayHoldForUndefined(matcher, use)) leave("any-undefined");
  return claimFor(matcher, { ...use, a: new Operand(settled, undefined, use.a.scope) });
}

function mayHoldForUndefined(matcher: string, { args: [b], isNot }: Use): boolean {
  if (matcher === "toBeUndefined" || matcher === "toBeFalsy") return !isNot;
  if (isNot) return true;
  return ["toBe", "toEqual", "toStrictEqual"].includes(matcher) && b?.kind === "undefined";
}
