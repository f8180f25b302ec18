/** Lets one generator serve a compiler that waits and one that does not: it yields at each compile. */

/** A compiler's output. Its map may be given here, or in a comment, or both. */
export interface Compiled {
  code: string;
  map?: string | object | null;
}

export type Pending = Compiled | Promise<Compiled>;

export type Steps = Generator<Pending, Compiled, Compiled>;

/** Waits for something other than a compiler's output: `const value = yield* settled(pending)`. */
export function* settled<Value>(
  pending: Value | Promise<Value>,
): Generator<Pending, Value, Compiled> {
  return (yield pending as Pending) as Value;
}

export function runSync(steps: Steps): Compiled {
  let step = steps.next();
  while (!step.done) step = steps.next(step.value as Compiled);
  return step.value;
}

export async function runAsync(steps: Steps): Promise<Compiled> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (output) => steps.next(output),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}
