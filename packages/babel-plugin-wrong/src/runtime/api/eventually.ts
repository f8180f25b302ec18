import { requireFunction } from "../judge/attempt";
import { readClaim } from "../judge/claim";
import { evaluate, isPending, settle } from "../judge/evaluate";
import { failureOf, strictly } from "../judge/fail";
import { conclude, holds, refuse, watch } from "../judge/judge";
import { refusalOf, refusalToRun } from "../judge/refusals";
import type { Claim, Evaluation, Verb } from "../shared/claims";
import { misuse, stackOf, typeName, type CallStack } from "../shared/error";
import { state } from "../shared/state";
import type { Explanation } from "./assertions";
import { Deadline } from "./deadline";

export interface EventuallyOptions {
  /** How long to keep trying, in milliseconds. The default is 5000. */
  timeout?: number;
  /** The pause between tries, in milliseconds. The default is 250. */
  delay?: number;
}

const VERB: Verb = { name: "eventually", wants: true, called: eventually };

/** A longer timer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Time to write the report before the runner's own timeout. */
const MARGIN = 200;

/** Tries a claim until it holds, through errors too. Fails with the report of the last try. */
export function eventually(block: () => unknown, options?: EventuallyOptions): Promise<void>;
export function eventually(
  block: () => unknown,
  explanation: Explanation,
  options?: EventuallyOptions,
): Promise<void>;
export function eventually(
  explanation: string,
  block: () => unknown,
  options?: EventuallyOptions,
): Promise<void>;
export function eventually(...args: unknown[]): Promise<void> {
  const [first, second, third, site] = args;
  if (typeof second !== "function") requireFunction(eventually, first);
  const optionsAreSecond = third === undefined && !["string", "function"].includes(typeof second);
  const options = readOptions(optionsAreSecond ? second : third);
  const given = args.length > 3 ? 3 : 2;
  const claim = readClaim(VERB, given, first, optionsAreSecond ? undefined : second, site);

  const refusal = refusalToRun(claim);
  if (refusal) return Promise.resolve(refuse(claim, refusal));
  state.host.count(1, 0);
  const origin = stackOf(eventually);
  return watch(retry(claim, options, origin), origin);
}

function readOptions(given: unknown = {}): Required<EventuallyOptions> {
  const refuse = (problem: string): never => {
    throw misuse(eventually, `${problem} Write eventually(block, { timeout: 5000, delay: 250 }).`);
  };
  if (typeof given !== "object" || given === null) {
    return refuse(`The options of eventually must be an object, not ${typeName(given)}.`);
  }
  for (const [name, value] of Object.entries(given)) {
    if (name !== "timeout" && name !== "delay") {
      refuse(`eventually has no option ${JSON.stringify(name)}.`);
    }
    const least = name === "timeout" ? 1 : 0;
    if (
      value !== undefined &&
      !(typeof value === "number" && value >= least && value <= LONGEST_TIMER)
    ) {
      refuse(`The ${name} of eventually must be from ${least} to ${LONGEST_TIMER} milliseconds.`);
    }
  }
  const { timeout = 5000, delay = 250 } = given as EventuallyOptions;
  return { timeout, delay };
}

async function retry(
  claim: Claim,
  { timeout, delay }: Required<EventuallyOptions>,
  origin: CallStack,
): Promise<void> {
  const allowed = Math.min(timeout, Math.max(1, (state.host.timeLeft?.() ?? Infinity) - MARGIN));
  const deadline = new Deadline(allowed);
  let last: Evaluation | undefined;
  let isUnfinished = true;
  // Where the runner's timeout cannot be foreseen, the report follows the runner's own error.
  const cancel = state.host.onTimeout?.(() => {
    const footnote = `The test timed out before the ${timeout} ms were over.`;
    return failureOf(last ?? { ...started, value: undefined }, { footnote, isUnfinished }, origin);
  });
  let started: Evaluation;
  try {
    for (;;) {
      const isLastTry = deadline.hasPassed;
      started = strictly(() => evaluate(claim));
      const finished = isPending(started) ? await deadline.race(settle(started)) : started;
      // A try that the deadline cut short has less to tell than the one before it.
      isUnfinished = !finished && !last;
      last = finished ?? last ?? { ...started, value: undefined };
      if (!finished || isLastTry || holds(finished) || refusalOf(finished)) break;
      await deadline.pause(delay);
    }
  } finally {
    deadline.cancel();
    cancel?.();
  }
  const footnote =
    allowed < timeout
      ? `Gave up before its ${timeout} ms, because the test was about to time out.`
      : `Gave up after ${timeout} ms.`;
  conclude(last, origin, deadline.hasPassed ? { footnote, isUnfinished } : undefined);
}
