/** Claims about a target, as in `check(target, (it) => claim)`: read at once, and judged later. */
import { sourceOf } from "../../built-ins";
import { MARK, splitSite } from "../../protocol";
import type { Block, Claim, Verb } from "../shared/claims";
import type { CallStack } from "../shared/error";
import { oneLine } from "../shared/one-line";
import { state } from "../shared/state";
import { claimOf, readSite } from "./claim";
import { evaluate, isPending, settle } from "./evaluate";
import { conclude } from "./judge";
import { refusalToRun } from "./refusals";

export interface TargetedClaim {
  /** The claim as the user wrote it, on one line. */
  text: string;
  /** Counts the claim, and passes or fails it. A failure points to `origin`. */
  judge(origin: CallStack): Promise<void> | undefined;
}

/** Returns nothing unless the arguments are a target and an ordinary function of it. */
export function readTargetedClaim(verb: Verb, args: unknown[]): TargetedClaim | undefined {
  const [target, block, third] = args as [unknown, Block, unknown];
  if (typeof block !== "function" || (args.length > 2 && !String(third).startsWith(MARK))) {
    return undefined;
  }
  const site = readSite(verb, args.length, third);
  const claim = claimOf(verb, { block, site });
  if (refusalToRun(claim, 1)) return undefined;
  return {
    text: oneLine(site ? splitSite(site).source : block.name || sourceOf(block)),
    judge: (origin) => judgeOn(target, claim, origin),
  };
}

function judgeOn(target: unknown, claim: Claim, origin: CallStack): Promise<void> | undefined {
  state.host.count(1, 0);
  const block: Block = (...record) => claim.block!(target, ...record);
  const evaluation = { ...evaluate({ ...claim, block }), claim };
  if (!isPending(evaluation)) return void conclude(evaluation, origin);
  return settle(evaluation).then((settled) => conclude(settled, origin));
}
