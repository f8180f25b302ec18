import { misuse } from "../shared/error";
import { attempt, requireFunction, type After } from "../judge/attempt";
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

  return attempt(run, (outcome) => {
    const heard = listeners.map((stop) => stop());
    if (outcome.threw) throw outcome.error;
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
