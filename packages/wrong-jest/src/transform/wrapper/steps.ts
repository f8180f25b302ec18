/** Lets one generator serve `process` and `processAsync`: it yields wherever it might have to wait. */
import type { TransformedSource, Transformer, TransformOptions } from "@jest/transform";

/** What Jest passes to each method of a transformer. */
export type Call = [source: string, file: string, jest: TransformOptions<unknown>];

export type Pending = TransformedSource | Promise<TransformedSource>;

export type Steps = Generator<Pending, TransformedSource, TransformedSource>;

/** Has a transformer compile a text in the place of the current file's. */
export type Run = (transformer: Transformer<unknown>, text: string) => Pending;

export function runSync(steps: Steps): TransformedSource {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value as TransformedSource);
  return step.value;
}

export async function runAsync(steps: Steps): Promise<TransformedSource> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (output) => steps.next(output),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
