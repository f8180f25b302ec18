import { strictly } from "../judge/fail";
import { attempt, requireFunction, type After } from "../judge/attempt";

/** Returns what `run` threw or rejected with, or `undefined` if it did neither. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a claim can read any field
export function rescuing<Result>(run: () => Result): After<Result, any>;
export function rescuing(run: unknown): unknown {
  requireFunction(rescuing, run);
  return attempt(
    () => strictly(run),
    (outcome) => (outcome.threw ? outcome.error : undefined),
  );
}
