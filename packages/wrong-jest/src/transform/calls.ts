/** Lets one generator serve as both a transformer's `process` and its `processAsync`. */
import type { TransformedSource, Transformer, TransformOptions } from "@jest/transform";
import { runAsync, runSync, type Pending, type Steps } from "babel-plugin-wrong/internal/transform";

/** What Jest passes to each method of a transformer. */
export type Call = [source: string, file: string, jest: TransformOptions<unknown>];

/** Has another transformer compile a text. The generator yields the result, to wait for it. */
export type Run = (transformer: Transformer<unknown>, ...call: Call) => Pending;

export const now: Run = (transformer, ...call) => transformer.process!(...call);
const later: Run = (transformer, ...call) =>
  transformer.processAsync?.(...call) ?? now(transformer, ...call);

/** `explain` may put a clearer error in the place of one that `compile` throws. */
export function processing(
  compile: (run: Run, ...call: Call) => Steps,
  explain?: (error: unknown, ...call: Call) => unknown,
): Required<Pick<Transformer<unknown>, "process" | "processAsync">> {
  function* steps(run: Run, ...call: Call): Steps {
    try {
      return yield* compile(run, ...call);
    } catch (error) {
      throw explain?.(error, ...call) ?? error;
    }
  }
  return {
    process: (...call) => runSync(steps(now, ...call)) as TransformedSource,
    processAsync: (...call) => runAsync(steps(later, ...call)) as Promise<TransformedSource>,
  };
}
