/** For each kind of guard, when it refuses a claim and what it says. */
import type { GuardKind } from "../../protocol";
import type { Evaluation } from "../shared/claims";
import { isObject, isProxy } from "../shared/platform";
import { dataOf, isNative, kindOf, nameOf, propertyOf } from "../values/kinds";
import { isPromise } from "../values/promises";
import { misfit } from "../values/shapes";
import { ignoresPromises, isArray, isAsyncFunction, isCollection, type Watched } from "./promises";

export interface Rule {
  /** A quick test of the guard's first value, which lets most claims pass at a glance. */
  concerns?(first: unknown): boolean;
  /** `values` are those of the guard's slots. Without this or `concerns`, the syntax is enough. */
  applies?(values: unknown[], evaluation: Evaluation, slots: number[], text: string): boolean;
  /** A claim that fails gets the usual report, which says why, with the values. */
  isOnlyForPasses?: true;
  /** `text` is the guarded code, and `verb` the name of the assertion. */
  says(text: string, verb: string, values: unknown[]): string;
}

const AWAIT_FIRST =
  "which a search takes for true. Await the answers first: " +
  "(await Promise.all(items.map(…))).every(Boolean).";

const EXPECT_IS_NO_CLAIM = "Write the comparison itself, as in a === b or equal(a, b).";

export const awaitIt = (text: string, verb: string): string =>
  `Write await ${verb}(async () => …), with (await ${text}) in it.`;

const isNotItsValue = (text: string, verb: string): string =>
  `${text} is a promise, and not the value that it will give. ${awaitIt(text, verb)}`;

const SEEKERS = ["delete", "get", "has", "includes", "indexOf", "lastIndexOf"];
const COLLECTIONS = ["array", "typed array", "map", "set", "sealed"];

/** A library's collection, or a subclass with methods of its own, may compare by value. */
const seeksByIdentity = (value: unknown): boolean =>
  !isProxy(value) &&
  COLLECTIONS.includes(kindOf(value)) &&
  SEEKERS.map((name) => dataOf(value as object, name)).every((each) => !each || isNative(each));

/** The mocks of `node:test` have no `results`, and their calls are objects. */
function misfitInMock([collection, mock, item]: unknown[]): string | undefined {
  if (!isObject(mock) || !propertyOf(mock, "results")) return undefined;
  return misfit(collection === (mock as { calls: unknown }).calls ? "calls" : "results", item);
}

export const RULES: Record<GuardKind, Rule> = {
  // A forgotten `await` or `()`. A promise that was looked up in a collection is rightly there.
  condition: {
    concerns: isPromise,
    applies: ([, store]) => !isCollection(store),
    says: (text, verb) => `${text} gave a promise, which is always truthy. ${awaitIt(text, verb)}`,
  },
  answer: {
    concerns: isPromise,
    applies: ([, store, result, receiver]) =>
      !isCollection(store) && ignoresPromises(result, receiver),
    says: (text) => `${text} gave a promise, ${AWAIT_FIRST}`,
  },
  predicate: {
    applies: ([predicate, result, receiver], { record }, [slot]) =>
      (record as Watched | undefined)?.promisedBy === slot ||
      (isAsyncFunction(predicate) && ignoresPromises(result, receiver)),
    says: (text) =>
      `${/^[\w$.]+$/.test(text) ? text : "the callback"} gives a promise, ${AWAIT_FIRST}`,
  },
  operand: {
    concerns: isPromise,
    applies: ([, store, other], _, slots) =>
      !isCollection(store) && (slots[2] === 0 || (other != null && !isPromise(other))),
    isOnlyForPasses: true,
    says: isNotItsValue,
  },
  property: {
    // A library's thenable, such as a query, may have optional fields.
    concerns: (object) => isPromise(object) && !isProxy(object) && kindOf(object) === "sealed",
    applies: ([, value], { record }, [, slot]) =>
      value === undefined && slot! > 0 && slot! in record!,
    isOnlyForPasses: true,
    says: isNotItsValue,
  },
  method: {
    concerns: (value) => typeof value === "function",
    // A method is named for its key. A function that is data, such as an element's `type`, is not.
    applies: ([method, other, answer], _, slots, text) =>
      text.endsWith(`.${nameOf(method).replace(/^bound /, "")}`) &&
      (slots[1] === 0 || (other != null && typeof other !== "function")) &&
      answer !== true,
    isOnlyForPasses: true,
    says: (text) => `${text} is a function, and not the value that it gives. Call it.`,
  },

  // A result that is fixed, whatever the truth is.
  literal: {
    // A block may return `{ then }`, to be awaited.
    concerns: (literal) => !isPromise(literal),
    says: (text, verb) =>
      `${text} is always truthy, whatever it holds. Write the claim alone, and put any ` +
      `explanation after the block: ${verb}(() => claim, "why").`,
  },
  truthy: {
    says: (text, verb) =>
      `${text} is always truthy. Compare something with it, or, if it is an explanation, ` +
      `write ${verb}(() => claim, ${text}).`,
  },
  explanation: {
    says: (text, verb) =>
      `the comma makes ${text} its value, which is always truthy. ` +
      `Put an explanation after the block: ${verb}(() => claim, ${text}).`,
  },
  assignment: {
    says: (text) => `${text} assigns, and compares nothing. Write === in place of =.`,
  },
  expectation: {
    says: (text) => `${text} is always truthy. ${EXPECT_IS_NO_CLAIM}`,
  },
  matcher: {
    // Jest's matchers give nothing. Chai's and Vitest's give a truthy value, and so work as claims.
    applies: (_, { record = [], threw, value }, [slot]) =>
      threw
        ? isObject(value) && dataOf(value, "matcherResult") !== undefined
        : value === undefined && slot! > 0 && slot! in record,
    says: () => `a matcher gives no verdict. ${EXPECT_IS_NO_CLAIM}`,
  },
  filter: {
    concerns: (found) => isArray(found) && found.length === 0,
    says: () =>
      "filter found nothing, but an empty array is truthy. Write some in place of filter, " +
      "or compare its length.",
  },
  index: {
    concerns: (found) => found === -1,
    says: (text) => `${text} found nothing, but its -1 is truthy. Compare it with -1.`,
  },
  fresh: {
    applies: ([other], _, slots) => slots.length === 0 || isObject(other),
    isOnlyForPasses: true,
    says: () => "a literal is a new object, and nothing is identical to it. Write equal(a, b).",
  },
  sought: {
    concerns: seeksByIdentity,
    isOnlyForPasses: true,
    says: (text, _, [collection]) =>
      `${text} looks by identity for a new object, and can never find it. Write ` +
      `contains(${kindOf(collection) === "map" ? "[...map.keys()]" : "collection"}, item).`,
  },
  nan: {
    isOnlyForPasses: true,
    says: () => "nothing is equal to NaN, not even NaN. Write Number.isNaN(value).",
  },
  shape: {
    concerns: isArray,
    applies: (values) => misfitInMock(values) !== undefined,
    isOnlyForPasses: true,
    says: (text, _, values) => `that can never be in ${text}, which holds ${misfitInMock(values)}`,
  },

  // An answer that nothing receives.
  dropped: {
    says: (text) => `the result of ${text} is dropped. Return it, or join it to the claim with &&.`,
  },
  looped: {
    says: (text) =>
      `${text} is a callback's result, and is dropped. Return items.every(…) or items.some(…).`,
  },
  unanswered: {
    // Only a built-in search is sure to want an answer.
    concerns: isArray,
    isOnlyForPasses: true,
    says: () => "the callback returns nothing. End it with return, or drop its braces.",
  },
};
