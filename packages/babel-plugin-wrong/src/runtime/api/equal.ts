import { misuse, type ApiFunction } from "../shared/error";
import { Comparer, MET_PROMISE } from "../values/comparer";
import { projectTesters } from "../values/testers";

/**
 * Strict deep equality. It sees across realms, through cycles, and into Maps, Sets, Dates, URLs,
 * Errors and typed arrays. Jest's asymmetric matchers may stand on either side. It throws when the
 * answer depends on state that it cannot see.
 */
export function equal(first: unknown, second: unknown): boolean {
  if (arguments.length !== 2) {
    throw misuse(equal, `equal compares two values, but was given ${arguments.length}.`);
  }
  return first === second && first !== 0
    ? true
    : verdictOf(equal, (comparer) => comparer.equal(first, second));
}

/** Runs a helper's comparison, and refuses an answer that is in doubt. */
export function verdictOf(helper: ApiFunction, compare: (comparer: Comparer) => boolean): boolean {
  const comparer = new Comparer({ testers: projectTesters() });
  const verdict = compare(comparer);
  const doubt = !verdict && comparer.hasMetPromise ? MET_PROMISE : comparer.doubt;
  if (doubt) throw misuse(helper, `${helper.name} ${doubt}`);
  return verdict;
}
