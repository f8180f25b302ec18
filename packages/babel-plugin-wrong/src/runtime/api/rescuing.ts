import { attempt, requireFunction, type After } from "../judge/attempt";
import { strictly } from "../judge/fail";
import { toBeAwaited } from "../judge/rescues";
import { state } from "../shared/state";

const REMEMBERED = 4;

/**
 * Returns what `run` threw or rejected with, or `undefined` if it did neither. For a thrown
 * `undefined`, it returns `{ threw: undefined }`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a claim can read any field
export function rescuing<Result>(run: () => Result): After<Result, any>;
export function rescuing(run: unknown): unknown {
  requireFunction(rescuing, run);
  let promise: Promise<unknown> | undefined = undefined;
  let isPending = true;
  const rescued: unknown = attempt(
    () => strictly(run),
    (outcome) => {
      isPending = false;
      if (outcome.threw) {
        state.lastRescue = undefined;
        return outcome.error === undefined ? { threw: undefined } : outcome.error;
      }
      const calm = { returned: outcome.value, promise };
      state.calmRescues = [...state.calmRescues.slice(1 - REMEMBERED), calm];
      if (!state.lastRescue) state.host.atTestEnd?.(() => (state.lastRescue = undefined));
      state.lastRescue = calm;
      return undefined;
    },
  );
  return isPending ? (promise = toBeAwaited(rescued as Promise<unknown>)) : rescued;
}
