/** For wrong-jest's spec layer: what it needs to define checks of its own. Not public. */
// Loading the runtime joins it to the runner.
import "../runtime";

export { attempt } from "../runtime/judge/attempt";
export { strictly } from "../runtime/judge/fail";
export { readTargetedClaim } from "../runtime/judge/targeted-claims";
export { askPredicate, countPass, failOutright, judgeFinding } from "../runtime/judge/value-checks";
export type { Block, Verb } from "../runtime/shared/claims";
export {
  misuse,
  stackOf,
  typeName,
  type ApiFunction,
  type CallStack,
} from "../runtime/shared/error";
export type { Asked, Finding, Named, Word } from "../runtime/shared/findings";
export { isObject, isThenable, nodeUtil } from "../runtime/shared/platform";
export { MET_PROMISE } from "../runtime/values/comparer";
export { distanceBetween, isTolerance } from "../runtime/values/distance";
export { chainOf, dataOf, kindOf } from "../runtime/values/kinds";
export { isMisplaced } from "../runtime/values/patterns";
