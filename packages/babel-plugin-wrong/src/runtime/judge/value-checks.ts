/** Judges checks that are given values rather than a claim, such as `should(a).equal(b)`. */
import type { Block, Verb } from "../shared/claims";
import { AssertionFailedError, stackOf, type ApiFunction, type CallStack } from "../shared/error";
import type { Asked, Finding, Word } from "../shared/findings";
import { state } from "../shared/state";
import { attempt } from "./attempt";
import { claimOf } from "./claim";
import { errorOf, fail, say, strictly, write } from "./fail";
import { watch } from "./judge";
import { refusalOf, refusalToRun } from "./refusals";

/** Counts a check and passes or fails it. Returns the error that it looked for, if there is one. */
export function judgeFinding(asked: Asked, found: Finding | Promise<Finding>): unknown {
  state.host.count(1, 0);
  if (!(found instanceof Promise)) return conclude(asked, found);
  const origin = stackOf(asked.verb.called);
  const verdict = found.then((finding) => conclude(asked, finding, origin));
  return watch(verdict as Promise<void>, origin);
}

function conclude(asked: Asked, finding: Finding, origin?: CallStack): unknown {
  const { words, result, thrown, refusal } = finding;
  const { wants, called } = asked.verb;
  const isBroken = thrown?.isSought === false;
  if (!isBroken && !refusal && Boolean(result) === wants) {
    state.host.count(0, 1);
    if (state.settings.verbose) say((reports, context) => reports.held(asked, finding, context));
  } else if (isBroken && thrown.error instanceof AssertionFailedError) {
    fail(thrown.error);
  } else {
    const plain = (word: Word): string =>
      typeof word === "string" ? word : "name" in word ? word.name : "the block";
    const written = write(
      (reports, context) => reports.unmet(asked, finding, context),
      () => `${wants ? "Expected" : "Didn't expect"} ${words.map(plain).join("")}`,
    );
    fail(errorOf(written, origin ?? stackOf(called), thrown && { cause: thrown.error }));
  }
  return thrown?.error;
}

/** Completes a finding with what `call` answers. An answer that `assert` would refuse is refused. */
export function askPredicate(
  verb: Verb,
  predicate: Block,
  call: () => unknown,
  finding: Finding,
): Finding | Promise<Finding> {
  const claim = claimOf(verb, { block: predicate });
  const refusal = refusalToRun(claim, Infinity);
  if (refusal) return { ...finding, refusal };
  return attempt(
    () => strictly(call),
    (outcome): Finding => {
      const { words } = finding;
      if (outcome.threw) return { words, thrown: { error: outcome.error, isSought: false } };
      const { value } = outcome;
      return {
        ...finding,
        result: value,
        facts: typeof value === "boolean" ? [] : [{ name: "the result", value }],
        refusal: refusalOf({ claim, record: undefined, threw: false, value }),
      };
    },
  ) as Finding | Promise<Finding>;
}

/** Counts an assertion that needs no judging, as one that passed. */
export const countPass = (): void => state.host.count(1, 1);

/** Counts an assertion that needs no judging, and fails it. */
export function failOutright(called: ApiFunction, why: unknown): void {
  state.host.count(1, 0);
  const explanation = typeof why === "string" || typeof why === "function" ? why : () => why;
  const written = write(
    (reports, context) => reports.flunked(explanation as Asked["explanation"], context),
    () => (typeof why === "string" ? `${why}: Flunked` : "Flunked"),
  );
  fail(errorOf(written, stackOf(called)));
}
