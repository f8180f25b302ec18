/** Runs a claim once. */
import type { Claim, Evaluation } from "../shared/claims";
import { isThenable } from "../shared/platform";
import { copyReceiver } from "./copy";
import { returnsCondition } from "./guards";

export function evaluate(claim: Claim): Evaluation {
  const { block, site } = claim;
  if (!block) return { claim, record: claim.record, threw: false, value: claim.plain };

  const record = site === undefined ? undefined : newRecord();
  try {
    return { claim, record, threw: false, value: record ? block(record) : block() };
  } catch (error) {
    return { claim, record, threw: true, value: error };
  }
}

/** It has room for a usual claim, so that no store has to grow it. */
export function newRecord(): unknown[] {
  // eslint-disable-next-line no-sparse-arrays -- an empty slot is a part that did not run
  return [copyReceiver, , , , , , , , , , , , , , , , , , , ,];
}

export function isPending(evaluation: Evaluation): boolean {
  const { claim, threw, value } = evaluation;
  if (typeof value === "boolean" || threw || !claim.block) return false;
  return isThenable(value) && !returnsCondition(evaluation);
}

/** Waits for the thenable that a block returned. Never rejects. */
export async function settle(evaluation: Evaluation): Promise<Evaluation> {
  try {
    return { ...evaluation, value: await evaluation.value };
  } catch (error) {
    return { ...evaluation, threw: true, value: error };
  }
}

/** A plain claim's record is in a variable of the caller, where it would keep its values alive. */
export function release(record: unknown[] | undefined): void {
  if (record) for (let slot = 1; slot < record.length; slot++) record[slot] = undefined;
}
