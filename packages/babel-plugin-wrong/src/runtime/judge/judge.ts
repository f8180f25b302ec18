/** From a claim to its verdict. */
import { AssertionFailedError, originOf, type Origin } from "../error";
import { state } from "../state";
import type { Claim } from "./claim";
import { evaluate, isPending, settle, type Evaluation } from "./evaluate";
import { fail, failureOf, say, type Notes } from "./fail";
import { refusalOf, refusalToRun } from "./refusals";

export function judge(claim: Claim): Promise<void> | void {
  const refusal = refusalToRun(claim);
  if (refusal) return refuse(claim, refusal);

  const evaluation = evaluate(claim);
  if (evaluation.value === claim.verb.wants && !evaluation.threw) return pass(evaluation, 1);

  state.host.count(1, 0);
  if (!isPending(evaluation)) return conclude(evaluation);
  const origin = originOf(claim.verb.entry);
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
export function conclude(evaluation: Evaluation, origin?: Origin, notes?: Notes): void {
  if (holds(evaluation)) return pass(evaluation, 0);
  const { threw, value } = evaluation;
  if (threw && value instanceof AssertionFailedError) return fail(value);
  const refusal = notes?.isUnfinished ? undefined : refusalOf(evaluation);
  fail(failureOf(evaluation, { ...notes, refusal }, origin));
}

export function watch(verdict: Promise<void>, origin: Origin): Promise<void> {
  return state.host.watch?.(verdict, origin) ?? verdict;
}

function pass(evaluation: Evaluation, made: number): void {
  state.host.count(made, 1);
  if (state.settings.verbose) say((reports, context) => reports.pass(evaluation, context));
  // A plain claim's record is in a variable of the caller, where it would keep the values alive.
  const { record } = evaluation.claim;
  if (record) for (let slot = 1; slot < record.length; slot++) record[slot] = undefined;
}
