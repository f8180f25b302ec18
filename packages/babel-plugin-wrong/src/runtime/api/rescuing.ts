import { attempt, requireFunction, type After } from "../judge/attempt";
import { strictly } from "../judge/fail";
import { state } from "../shared/state";

const REMEMBERED = 4;

/** Returns what `run` threw or rejected with, or `undefined` if it did neither. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a claim can read any field
export function rescuing<Result>(run: () => Result): After<Result, any>;
export function rescuing(run: unknown): unknown {
  requireFunction(rescuing, run);
  let isAsync = false;
  const rescued: unknown = attempt(
    () => strictly(run),
    (outcome) => {
      if (outcome.threw) {
        state.lastRescue = undefined;
        return outcome.error;
      }
      const calm = { returned: outcome.value, promise: isAsync ? rescued : undefined };
      state.calmRescues = [...state.calmRescues.slice(1 - REMEMBERED), calm];
      if (!state.lastRescue) state.host.atTestEnd?.(() => (state.lastRescue = undefined));
      state.lastRescue = calm;
      return undefined;
    },
  );
  isAsync = true;
  return rescued;
}
