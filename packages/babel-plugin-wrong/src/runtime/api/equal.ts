import { misuse } from "../shared/error";
import { Comparer } from "../values/comparer";

export { contains } from "./contains";
export { matches } from "./matches";

/**
 * Strict deep equality. It sees across realms, through cycles, and into Maps, Sets, Dates, URLs,
 * Errors and typed arrays. Jest's asymmetric matchers may stand on either side.
 */
export function equal(first: unknown, second: unknown): boolean {
  if (arguments.length !== 2) {
    throw misuse(equal, `equal compares two values, but was given ${arguments.length}.`);
  }
  return Object.is(first, second) || new Comparer().equal(first, second);
}
