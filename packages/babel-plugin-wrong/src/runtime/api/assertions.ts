import { COPY_HOOK } from "../../protocol";
import { formOf, readClaim } from "../judge/claim";
import { copyReceiver } from "../judge/copy";
import { newRecord, release } from "../judge/evaluate";
import { isClear } from "../judge/guards";
import { decide, judge } from "../judge/judge";
import { hasUnawaitedRescue } from "../judge/rescues";
import type { Verb } from "../shared/claims";
import type { ApiFunction } from "../shared/error";
import { state } from "../shared/state";

/** The user's own text, or a function that builds it only on failure. */
export type Explanation = string | (() => string);

/** A promise when the block returns one. */
export type Verdict<Result> = 0 extends 1 & Result
  ? void
  : Result extends PromiseLike<unknown>
    ? Promise<void>
    : void;

export interface Assert {
  <Result>(block: () => Result, explanation?: Explanation): Verdict<Result>;
  <Result>(explanation: string, block: () => Result): Verdict<Result>;
  (claim: unknown, explanation?: string): asserts claim;
}

export interface Deny {
  <Result>(block: () => Result, explanation?: Explanation): Verdict<Result>;
  <Result>(explanation: string, block: () => Result): Verdict<Result>;
  (claim: unknown, explanation?: string): void;
}

const passesQuietly = (site: unknown, record: unknown): boolean =>
  !state.settings.verbose &&
  !hasUnawaitedRescue() &&
  isClear(site as string, record as unknown[] | undefined);

/** Makes `assert`, `deny` or an alias of one. */
export function assertion(name: string, wants: boolean, setUpHint?: string): ApiFunction {
  const verb: Verb = { name, wants, called, setUpHint };
  function called(first: unknown, second: unknown, site: unknown, record: unknown): unknown {
    // The usual calls pass by a shortcut that builds nothing. It saves a third of their time.
    const form = second === undefined || typeof second === "string" ? formOf(site) : undefined;
    if (form === "p" && first === wants && passesQuietly(site, record)) {
      release(record as unknown[] | undefined);
      return state.host.count(1, 1);
    }
    if (form !== "0" || typeof first !== "function") {
      return judge(readClaim(verb, arguments.length, first, second, site, record));
    }

    const own = newRecord();
    let value: unknown;
    let threw = false;
    try {
      value = first(own);
    } catch (error) {
      [value, threw] = [error, true];
    }
    if (value === wants && !threw && passesQuietly(site, own)) return state.host.count(1, 1);
    return decide({ claim: readClaim(verb, 3, first, second, site), record: own, threw, value });
  }
  return Object.defineProperties(called, {
    name: { value: name },
    [COPY_HOOK]: { value: copyReceiver },
  });
}

/** Fails when the claim is falsy, and reports the value of each of its parts. */
export const assert: Assert = assertion("assert", true) as Assert;

/** Fails when the claim is truthy, and reports the value of each of its parts. */
export const deny: Deny = assertion("deny", false) as Deny;
