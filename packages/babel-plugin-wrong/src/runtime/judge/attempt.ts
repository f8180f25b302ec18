import { misuse, typeName, type ApiFunction } from "../shared/error";
import { isThenable } from "../shared/platform";

export type Outcome = { threw: false; value: unknown } | { threw: true; error: unknown };

/** Runs a function, sync or async, and returns what `finish` makes of how it ended. */
export function attempt(run: () => unknown, finish: (outcome: Outcome) => unknown): unknown {
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    return finish({ threw: true, error });
  }
  if (!isThenable(result)) return finish({ threw: false, value: result });
  return Promise.resolve(result).then(
    (value) => finish({ threw: false, value }),
    (error: unknown) => finish({ threw: true, error }),
  );
}

export function requireFunction(
  called: ApiFunction,
  value: unknown,
): asserts value is () => unknown {
  if (typeof value === "function") return;
  const found = isThenable(value) ? "a promise" : typeName(value);
  throw misuse(
    called,
    `${called.name} needs a function, not ${found}. Write ${called.name}(() => …).`,
  );
}

/** `Value`, or a promise of it when the function's `Result` is a promise. */
export type After<Result, Value> = 0 extends 1 & Result
  ? Value
  : [Result] extends [never]
    ? Value
    : Result extends PromiseLike<unknown>
      ? Promise<Value>
      : Value;
