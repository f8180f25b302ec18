import { COPY_HOOK } from "../../protocol";
import { readClaim } from "../judge/claim";
import { copyReceiver } from "../judge/copy";
import { evaluate, isPending, settle } from "../judge/evaluate";
import { say } from "../judge/fail";
import type { Evaluation, Verb } from "../shared/claims";

const VERB: Verb = { name: "d", wants: true, called: d };

/** Prints `expression is value`, and returns the value. If it throws, prints its parts too. */
export function d<Value>(block: () => Value, label?: string): Value;
export function d<Value>(label: string, block: () => Value): Value;
export function d<Value>(value: Value, label?: string): Value;
export function d(...args: unknown[]): unknown {
  const [first, second, site, record] = args;
  const evaluation = evaluate(readClaim(VERB, args.length, first, second, site, record));
  return isPending(evaluation) ? settle(evaluation).then(show) : show(evaluation);
}

Object.defineProperty(d, COPY_HOOK, { value: copyReceiver });

function show(evaluation: Evaluation): unknown {
  say((reports, context) => reports.value(evaluation, context));
  if (evaluation.threw) throw evaluation.value;
  return evaluation.value;
}
