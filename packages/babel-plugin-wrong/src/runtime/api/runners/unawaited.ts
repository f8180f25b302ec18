/** Fails a test that does not await an async assertion, whose own failure would be lost. */
import { AssertionFailedError, detailsOf, type CallStack } from "../../shared/error";
import { errorOf } from "../../judge/fail";
import type { Report } from "../../shared/lines";

const MESSAGE =
  "This async assertion was not awaited, so it could not fail its test. " +
  "Put await before it, and before each call that leads to it.";

interface Assertion {
  test: unknown;
  origin: CallStack;
  isAwaited: boolean;
  isSettled: boolean;
  failure?: unknown;
}

/** A promise that knows whether it was awaited: `await` calls `then` only on a subclass. */
class Watched extends Promise<void> {
  static override readonly [Symbol.species] = Promise;
  #onThen?: () => void;

  static of(verdict: Promise<void>, onThen: () => void): Watched {
    const watched = new Watched((resolve, reject) => void verdict.then(resolve, reject));
    // Its failure is reported with the test, and not as an unhandled rejection.
    watched.catch(() => {});
    watched.#onThen = onThen;
    return watched;
  }

  override then<Fulfilled = void, Rejected = never>(
    onFulfilled?: ((value: void) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#onThen?.();
    return super.then(onFulfilled, onRejected);
  }
}

export class Unawaited {
  private readonly open = new Set<Assertion>();

  /** `currentTest` returns a value that identifies the test whose code is running. */
  constructor(private readonly currentTest: () => unknown) {}

  watch(verdict: Promise<void>, origin: CallStack): Promise<void> {
    const assertion: Assertion = {
      test: this.currentTest(),
      origin,
      isAwaited: false,
      isSettled: false,
    };
    const update = (change: Partial<Assertion>): void => {
      const { isAwaited, isSettled } = Object.assign(assertion, change);
      if (isAwaited && isSettled) this.open.delete(assertion);
    };
    this.open.add(assertion);
    verdict.then(
      () => update({ isSettled: true }),
      (failure: unknown) => update({ isSettled: true, failure }),
    );
    return Watched.of(verdict, () => update({ isAwaited: true }));
  }

  /** The errors for a test that ends. One that failed may leave an awaited assertion running. */
  endTest(hasFailed: boolean, test?: unknown): Error[] {
    if (this.open.size === 0) return [];
    const ending = test ?? this.currentTest();
    const own = [...this.open].filter((assertion) => assertion.test === ending);
    for (const assertion of own) this.open.delete(assertion);
    return errorsOf(own.filter(({ isAwaited }) => !(isAwaited && hasFailed)));
  }

  endFile(): Error[] {
    const left = [...this.open];
    this.open.clear();
    return errorsOf(left);
  }
}

/** Reports only one of the assertions, and prefers one that has failed. */
function errorsOf(assertions: Assertion[]): Error[] {
  const chosen = assertions.find(({ failure }) => failure) ?? assertions[0];
  if (!chosen) return [];
  const { failure, origin } = chosen;
  if (!(failure instanceof AssertionFailedError)) return [errorOf({ message: MESSAGE }, origin)];
  const report: Report = [{ spans: [["plain", MESSAGE]] }, ...(detailsOf(failure).report ?? [])];
  return [errorOf({ message: `${MESSAGE}\n${failure.message}`, report }, origin)];
}
