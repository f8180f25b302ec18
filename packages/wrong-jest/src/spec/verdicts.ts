/** Assertions whose verdict is known beforehand. */
import { countPass, failOutright, misuse } from "babel-plugin-wrong/internal/checks";
import type { Explanation } from "babel-plugin-wrong/runtime";

/** Counts one assertion that passed, for a test that proves its point by getting this far. */
export function ok(): void {
  if (arguments.length > 0) {
    throw misuse(ok, "ok takes no claim, and always passes. Write assert(() => claim).");
  }
  countPass();
}

/** Fails, as an assertion does. */
export function flunk(why?: Explanation): void {
  failOutright(flunk, why);
}
