/** Claims that cannot be judged. Each would otherwise pass, whatever the truth is. */
import { every, includes, sourceOf } from "../../built-ins";
import { NAME_STEM } from "../../protocol";
import type { Claim, Evaluation } from "../shared/claims";
import { isProxy, isThenable, nodeUtil } from "../shared/platform";
import { guardRefusal, quote } from "./guards";
import { isArray } from "./promises";
import { unawaitedRescueIn } from "./rescues";
import { mayReturn, returned } from "./returns";
import { awaitIt } from "./rules";

/** Why a block cannot be run at all. A rewritten block has passed these tests already. */
export function refusalToRun({ block, site, verb }: Claim, arity = 0): string | undefined {
  if (!block || site !== undefined || isProxy(block)) return undefined;
  if (
    nodeUtil?.types.isGeneratorFunction(block) ??
    /^(async )?function ?\*/.test(sourceOf(block))
  ) {
    return `a generator does not run until it is iterated. Give ${verb.name} an ordinary function.`;
  }
  // A wrapper around `assert` may pass a rewritten block on without its site. That runs as it is.
  if (block.length > arity && !sourceOf(block).split(/[{=]/)[0]!.includes(NAME_STEM)) {
    return `the block takes a parameter that it is never given. Write ${verb.name}(() => claim).`;
  }
  return undefined;
}

/** Why an evaluation gives no verdict. */
export function refusalOf(evaluation: Evaluation): string | undefined {
  const { site } = evaluation.claim;
  const refusal = refusalOfValue(evaluation);
  if (refusal || site === undefined) return refusal;
  return refusalOfRescue(site, evaluation) ?? guardRefusal(site, evaluation);
}

function refusalOfRescue(site: string, { claim, record }: Evaluation): string | undefined {
  const part = unawaitedRescueIn(site, record);
  return (
    part &&
    `${quote(part)} is a promise of what the function throws. ${awaitIt(quote(part), claim.verb.name)}`
  );
}

function refusalOfValue({ claim, record, threw, value }: Evaluation): string | undefined {
  if (typeof value === "boolean" || threw) return undefined;
  const { block, site, verb } = claim;
  if (!block && isThenable(value)) {
    return `a promise is always truthy. Write await ${verb.name}(async () => await promise).`;
  }
  if (typeof value === "function") {
    return (
      "its value is a function, which is always truthy. Call it, " +
      'or write typeof value === "function".'
    );
  }
  if (
    isArray(value) &&
    every(value, (each) => typeof each === "boolean") &&
    includes(value, false)
  ) {
    return "its value is an array, which is truthy though it holds false. Add .every(Boolean).";
  }
  if (value === undefined && block && !(site ? returned(site, record) : mayReturn(block))) {
    return "the block returned nothing. End it with return claim, or drop its braces.";
  }
  return undefined;
}
