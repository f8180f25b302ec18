/** From a claim to its verdict. */
import type { Claim, Evaluation, Notes } from "../shared/claims";
import { AssertionFailedError, stackOf, type CallStack } from "../shared/error";
import { state } from "../shared/state";
import { evaluate, isPending, release, settle } from "./evaluate";
import { fail, failureOf, say } from "./fail";
import { refusalOf, refusalToRun } from "./refusals";

export function judge(claim: Claim): Promise<void> | void {
  const refusal = refusalToRun(claim);
  return refusal ? refuse(claim, refusal) : decide(evaluate(claim));
}

/** Counts an evaluation, and passes or fails it: at once, or when its promise settles. */
export function decide(evaluation: Evaluation): Promise<void> | void {
  state.host.count(1, 0);
  if (!isPending(evaluation)) return conclude(evaluation);
  const origin = stackOf(evaluation.claim.verb.called);
  return watch(
    settle(evaluation).then((settled) => conclude(settled, origin)),
    origin,
  );
}

/** Fails a claim without running it. */
export function refuse(claim: Claim, refusal: string): void {
  state.host.count(1, 0);
  fail(failureOf({ claim, record: undefined, threw: false, value: undefined }, { refusal }));
}

export function holds(evaluation: Evaluation): boolean {
  const { claim, threw, value } = evaluation;
  return !threw && Boolean(value) === claim.verb.wants && !refusalOf(evaluation);
}

/** Passes or fails an evaluation that has been counted as made. */
export function conclude(evaluation: Evaluation, origin?: CallStack, notes?: Notes): void {
  if (holds(evaluation)) return pass(evaluation);
  const { threw, value } = evaluation;
  if (threw && value instanceof AssertionFailedError) return fail(value);
  const refusal = notes?.isUnfinished ? undefined : refusalOf(evaluation);
  fail(failureOf(evaluation, { ...notes, refusal }, origin));
}

export function watch(verdict: Promise<void>, origin: CallStack): Promise<void> {
  return state.host.watch?.(verdict, origin) ?? verdict;
}

function pass(evaluation: Evaluation): void {
  state.host.count(0, 1);
  if (state.settings.verbose) say((reports, context) => reports.pass(evaluation, context));
  release(evaluation.claim.record);
}
