/** Assertions whose verdict is known beforehand. */
import type { Explanation } from "babel-plugin-wrong/runtime";
import { misuse, originOf } from "babel-plugin-wrong/internal/runtime/error";
import { errorOf, fail, write } from "babel-plugin-wrong/internal/runtime/judge/fail";
import { state } from "babel-plugin-wrong/internal/runtime/state";

/** Counts one assertion that passed, for a test that proves its point by getting this far. */
export function ok(): void {
  if (arguments.length > 0) {
    throw misuse(ok, "ok takes no claim, and always passes. Write assert(() => claim).");
  }
  state.host.count(1, 1);
}

/** Fails, as an assertion does. */
export function flunk(why?: Explanation): void {
  state.host.count(1, 0);
  const explanation = typeof why === "string" || typeof why === "function" ? why : () => why;
  const written = write(
    (reports, context) => reports.flunked(explanation, context),
    () => (typeof why === "string" ? `${why}: Flunked` : "Flunked"),
  );
  fail(errorOf(written, originOf(flunk)));
}
