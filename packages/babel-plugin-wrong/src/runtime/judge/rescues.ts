/** The promise from `rescuing` stands for an error, so a claim that reads it has forgotten `await`. */
import { splitSite } from "../../protocol";
import { state } from "../shared/state";

/** `await` calls the `then` of a subclass, as it does not that of a plain promise. */
class Rescue extends Promise<unknown> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<Value, Handled>(
    onValue?: (value: unknown) => Value | PromiseLike<Value>,
    onError?: (error: unknown) => Handled | PromiseLike<Handled>,
  ): Promise<Value | Handled> {
    state.unawaitedRescues?.delete(this);
    return super.then(onValue, onError);
  }
}

/** Returns a promise of the same outcome, which counts as unawaited until something waits for it. */
export function toBeAwaited(outcome: Promise<unknown>): Promise<unknown> {
  const rescue = new Rescue((resolve) => resolve(outcome));
  (state.unawaitedRescues ??= new Set()).add(rescue);
  return rescue;
}

export const hasUnawaitedRescue = (): boolean => Boolean(state.unawaitedRescues?.size);

/** The text of the first part of a claim whose value is such a promise. */
export function unawaitedRescueIn(site: string, record: unknown[] = []): string | undefined {
  if (!hasUnawaitedRescue()) return undefined;
  const { entries, source } = splitSite(site);
  const records = [record];
  for (const [index, entry] of entries.entries()) {
    const [kind, start, end] = entry.split(" ");
    // A slot belongs to one record: the claim's, or that of a callback's last call.
    const value = records.find((each) => index + 1 in each)?.[index + 1];
    if (kind === "body" && value) records.push(value as unknown[]);
    if (state.unawaitedRescues!.has(value)) return source.slice(Number(start), Number(end));
  }
  return undefined;
}
