import { misuse } from "../shared/error";
import { isProxy } from "../shared/platform";
import { kindOf } from "../values/kinds";
import { Pattern } from "../values/patterns";
import { verdictOf } from "./equal";

/**
 * Like `equal`, but looks only at the keys of the pattern's plain objects, at every depth, and not
 * at the value's class. Arrays match item by item and in length. A RegExp tests a string.
 */
export function matches(value: unknown, pattern: unknown): boolean {
  if (arguments.length !== 2) {
    throw misuse(
      matches,
      `matches takes a value and a pattern, but was given ${arguments.length}.`,
    );
  }
  const wanted = Pattern.of(pattern);
  if (verdictOf(matches, (comparer) => comparer.equal(value, wanted))) return true;

  // This can never match, so `deny` would pass by accident.
  if (typeof pattern === "string" && !isProxy(value) && kindOf(value) === "regexp") {
    throw misuse(matches, "matches takes the pattern last: matches(text, /pattern/).");
  }
  return false;
}
