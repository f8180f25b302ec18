/** Checks the places where a plugin saw that a claim might pass by accident. */
import { guardsIn, hasGuards, splitSite, type GuardKind } from "../../protocol";
import type { Evaluation } from "../shared/claims";
import { oneLine } from "../shared/one-line";
import { isObject } from "../shared/platform";
import { dataOf } from "../values/kinds";
import {
  ignoresPromises,
  isArray,
  isAsyncFunction,
  isCollection,
  isPromise,
  type Watched,
} from "./promises";

interface Guard {
  kind: GuardKind;
  start: number;
  end: number;
  /** 0 stands for a part that is not recorded. */
  slots: number[];
  /** True when it applies only if its first part is an object: a promise, or an array. */
  needsObject: boolean;
}

interface Rule {
  /** `values` are those of the guard's slots. Without this, the syntax is enough. */
  applies?(values: unknown[], evaluation: Evaluation, slots: number[]): boolean;
  /** `text` is the guarded code, and `verb` the name of the assertion. */
  says(text: string, verb: string): string;
}

const isForgotten = (value: unknown, store: unknown): boolean =>
  isPromise(value) && !isCollection(store);

const holds = ({ claim, value }: Evaluation): boolean => Boolean(value) === claim.verb.wants;

const AWAIT_FIRST =
  "which a search takes for true. Await the answers first: " +
  "(await Promise.all(items.map(…))).every(Boolean).";

const EXPECT_IS_NO_CLAIM = "Write the comparison itself, as in a === b or equal(a, b).";

const RULES: Record<GuardKind, Rule> = {
  condition: {
    applies: ([value, store]) => isForgotten(value, store),
    says: (text, verb) =>
      `${text} gave a promise, which is always truthy. ` +
      `Write await ${verb}(async () => …), with (await ${text}) in it.`,
  },
  answer: {
    applies: ([value, store, result, receiver]) =>
      isForgotten(value, store) && ignoresPromises(result, receiver),
    says: (text) => `${text} gave a promise, ${AWAIT_FIRST}`,
  },
  predicate: {
    applies: ([predicate, result, receiver], { record }, [slot]) =>
      (record as Watched | undefined)?.promisedBy === slot ||
      (isAsyncFunction(predicate) && ignoresPromises(result, receiver)),
    says: (text) =>
      `${/^[\w$.]+$/.test(text) ? text : "the callback"} gives a promise, ${AWAIT_FIRST}`,
  },
  filter: {
    applies: ([found]) => isArray(found) && found.length === 0,
    says: () =>
      "filter found nothing, but an empty array is truthy. Write some in place of filter, " +
      "or compare its length.",
  },
  matcher: {
    // Jest's matchers give nothing. Chai's and Vitest's give a truthy value, and so work as claims.
    applies: (_, { record = [], threw, value }, [slot]) =>
      threw
        ? isObject(value) && dataOf(value, "matcherResult") !== undefined
        : value === undefined && slot! > 0 && slot! in record,
    says: () => `a matcher gives no verdict. ${EXPECT_IS_NO_CLAIM}`,
  },
  // When one of the next two fails its claim, the usual report says why, with the values.
  fresh: {
    applies: ([other], evaluation, slots) =>
      holds(evaluation) && (slots.length === 0 || isObject(other)),
    says: () => "a literal is a new object, and nothing is identical to it. Write equal(a, b).",
  },
  nan: {
    applies: (_, evaluation) => holds(evaluation),
    says: () => "nothing is equal to NaN, not even NaN. Write Number.isNaN(value).",
  },
  expectation: {
    says: (text) => `${text} is always truthy. ${EXPECT_IS_NO_CLAIM}`,
  },
  explanation: {
    says: (text, verb) =>
      `the comma makes ${text} its value, which is always truthy. ` +
      `Put an explanation after the block: ${verb}(() => claim, ${text}).`,
  },
  truthy: {
    says: (text, verb) =>
      `${text} is always truthy. Compare something with it, or, if it is an explanation, ` +
      `write ${verb}(() => claim, ${text}).`,
  },
  assignment: {
    says: (text) => `${text} assigns, and compares nothing. Write === in place of =.`,
  },
  dropped: {
    says: (text) => `the result of ${text} is dropped. Return it, or join it to the claim with &&.`,
  },
};

const LONGEST_QUOTE = 80;

function quote(source: string): string {
  const characters = [...oneLine(source)];
  return characters.slice(0, LONGEST_QUOTE).join("") + (characters[LONGEST_QUOTE] ? "…" : "");
}

/** A claim in a loop brings the same site each time. */
let last: { site: string; guards: Guard[] } | undefined;

function guardsOf(site: string): Guard[] {
  if (site !== last?.site) last = { site, guards: guardsIn(site).map(readGuard) };
  return last.guards;
}

function readGuard(text: string): Guard {
  const [kind, ...fields] = text.split(" ");
  const [start, end, ...slots] = fields.map(Number) as [number, number];
  const needsObject = kind === "condition" || kind === "answer" || kind === "filter";
  return { kind: kind as GuardKind, start, end, slots, needsObject };
}

/** True when a glance shows that no guard applies, as it does for most calls in a condition. */
export function isClear(site: string, record: unknown[] | undefined): boolean {
  if (!hasGuards(site)) return true;
  for (const { needsObject, slots } of guardsOf(site)) {
    if (!needsObject || isObject(record?.[slots[0]!])) return false;
  }
  return true;
}

/** What the first guard that applies has to say. What a claim threw says more than most guards. */
export function guardRefusal(site: string, evaluation: Evaluation): string | undefined {
  const { claim, record, threw } = evaluation;
  for (const { kind, start, end, slots } of guardsOf(site)) {
    if (threw && kind !== "matcher") continue;
    const rule = RULES[kind];
    if (rule.applies && !rule.applies(valuesAt(slots, record), evaluation, slots)) continue;
    return rule.says(quote(splitSite(site).source.slice(start, end)), claim.verb.name);
  }
  return undefined;
}

/** True for `isReady() || other`: the block's promise is no verdict to wait for, but a condition. */
export function returnsCondition({ claim: { site }, record, value }: Evaluation): boolean {
  if (site === undefined || !hasGuards(site)) return false;
  return guardsOf(site).some(({ kind, slots }) => {
    const [called, store] = valuesAt(slots, record);
    return kind === "condition" && called === value && isForgotten(called, store);
  });
}

const valuesAt = (slots: number[], record: unknown[] = []): unknown[] =>
  slots.map((slot) => (slot > 0 ? record[slot] : undefined));
