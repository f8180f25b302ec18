import { AssertionFailedError, detailsOf, framesOf, misuse, stackOf } from "../shared/error";
import { errorOf, fail, write } from "../judge/fail";
import { watch } from "../judge/judge";
import { builtIn } from "../shared/platform";
import { state, type Collector, type Collectors } from "../shared/state";
import { attempt, requireFunction, type After, type Outcome } from "../judge/attempt";

const DROPS_ANSWER =
  "The function given to softly returned false, and that result is dropped. " +
  "Put each claim in an assertion: softly(() => { assert(() => claim); }).";

/** Runs every assertion inside, then fails once with all their reports. */
export function softly<Result>(run: () => Result): After<Result, void>;
export function softly(run: unknown): unknown {
  requireFunction(softly, run);
  const failures: AssertionFailedError[] = [];
  let isOpen = true;
  const collect: Collector = (failure) => isOpen && failures.push(failure) > 0;

  const collectors = (state.collectors ??= newCollectors());
  state.collecting++;
  const verdict = attempt(
    () => collectors.run(collect, run),
    (outcome) => {
      isOpen = false;
      // An `AsyncLocalStorage` in use slows every promise down.
      if (--state.collecting === 0) collectors.disable?.();
      finish(failures, outcome);
    },
  );
  return verdict && watch(verdict as Promise<void>, stackOf(softly));
}

/** Outside Node there is no context that follows an `await`, so later failures throw at once. */
function newCollectors(): Collectors {
  const Storage = builtIn("async_hooks")?.AsyncLocalStorage;
  if (Storage) return new Storage<Collector | undefined>();
  let current: Collector | undefined;
  return {
    getStore: () => current,
    run<Result>(collector: Collector | undefined, run: () => Result): Result {
      const outer = current;
      current = collector;
      try {
        return run();
      } finally {
        current = outer;
      }
    },
  };
}

function finish(failures: AssertionFailedError[], outcome: Outcome): void {
  let stop = outcome.threw ? { cause: outcome.error } : undefined;
  if (stop?.cause instanceof AssertionFailedError) {
    failures.push(stop.cause);
    stop = undefined;
  }
  const [first] = failures;
  if (!first) {
    if (stop) throw stop.cause;
    if (!outcome.threw && outcome.value === false) throw misuse(softly, DROPS_ANSWER);
    return;
  }
  if (failures.length === 1 && !stop) return fail(first);

  const each = failures.map((failure) => ({
    message: failure.message,
    report: detailsOf(failure).report,
    frames: framesOf(failure),
  }));
  const written = write(
    (reports, context) => reports.softFailures(each, stop, context),
    () => failures.map(({ message }) => message).join("\n\n"),
  );
  const failureCount = failures.reduce((sum, failure) => sum + detailsOf(failure).failureCount, 0);
  const error = errorOf(
    { ...written, failureCount },
    framesOf(first) ? first : stackOf(softly),
    stop,
  );
  if (stop) throw error;
  fail(error);
}
