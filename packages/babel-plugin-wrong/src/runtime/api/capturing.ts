import { attempt, requireFunction, type After } from "../judge/attempt";
import { misuse } from "../shared/error";
import { state } from "../shared/state";
import { listen, type StreamName } from "./streams";

/** Returns what `run` printed, through `console` too. The default stream is stdout. */
export function capturing<Result>(run: () => Result): After<Result, string>;
export function capturing<Result>(stream: StreamName, run: () => Result): After<Result, string>;
export function capturing<Result>(
  first: StreamName,
  second: StreamName,
  run: () => Result,
): After<Result, [string, string]>;
export function capturing(...args: unknown[]): unknown {
  const run = args.pop();
  requireFunction(capturing, run);
  if (args.length > 2 || !args.every((name) => name === "stdout" || name === "stderr")) {
    throw misuse(capturing, 'Before its function, capturing takes "stdout", "stderr" or both.');
  }
  const listeners = (args.length > 0 ? (args as StreamName[]) : ["stdout" as const]).map(listen);
  // A block that never ends must not swallow what later tests print.
  let isCutShort = false;
  const cancel = state.host.atTestEnd?.(() => {
    if (!isCutShort) for (const stop of listeners) stop();
    isCutShort = true;
  });

  return attempt(run, (outcome) => {
    cancel?.();
    const heard = isCutShort ? undefined : listeners.map((stop) => stop());
    if (outcome.threw) throw outcome.error;
    if (!heard) {
      throw new Error(
        "The test ended before the block given to capturing did, so output may have been missed. " +
          "Await capturing in the test that calls it.",
      );
    }
    const replaced = heard.flatMap((each) => each.replaced);
    if (replaced.length > 0) {
      throw new Error(
        `The block given to capturing replaced ${replaced.join(" and ")}, so output may have been ` +
          "missed. The original is back. Restore it inside the block, or replace it outside.",
      );
    }
    const texts = heard.map((each) => each.text);
    return texts.length === 1 ? texts[0] : texts;
  });
}
