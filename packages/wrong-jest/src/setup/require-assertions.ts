/** The `require_assertions` setting: a test that makes no assertion fails. */
import { config } from "babel-plugin-wrong/internal/runner";
import {
  assertionCount,
  currentTest,
  isCountCheckedByJest,
  tellsConcurrentTestsApart,
  watchAssertingTests,
} from "../jest-internals/expect-state";
import { lifecycle, type RunningTest } from "../jest-internals/lifecycle";
import { originOfConcurrentTest } from "../jest-internals/test-tree";
import { errorAt } from "../shared/error-at";

const NO_ASSERTION =
  "This test made no assertion, and require_assertions is on. Assert something, " +
  'or call ok() from "wrong-jest/spec" if it is enough that the test runs.';

const NO_COUNT =
  "require_assertions cannot read the count of assertions in this Jest. " +
  "Upgrade wrong-jest, or turn the setting off.";

const NEEDS_NEWER_JEST =
  "require_assertions cannot tell the assertions of concurrent tests apart in this Jest. " +
  "Upgrade to Jest 30.5, or set config.requireAssertions = false in this file.";

export function requireAssertions(): void {
  const { testStart, testEnd, fileEnd } = lifecycle();
  // What `beforeAll` asserts is still in Jest's count when the next test starts.
  let countAtStart: number | undefined = 0;
  let asserting: Set<unknown> | undefined;

  testStart.push(({ isConcurrent }) => {
    countAtStart = assertionCount();
    if (!isConcurrent || !config.requireAssertions || !tellsConcurrentTestsApart()) return;
    // A retry must assert again.
    (asserting ??= watchAssertingTests()).delete(currentTest());
  });

  const madeNone = ({ isConcurrent }: RunningTest): boolean =>
    isConcurrent
      ? asserting?.has(currentTest()) === false
      : assertionCount() === countAtStart && !isCountCheckedByJest();

  testEnd.push((test) => {
    if (!config.requireAssertions || test.isMeantToFail || test.errors.length > 0) return [];
    if (assertionCount() === undefined) return [errorAt(test.origin, NO_COUNT)];
    return madeNone(test) ? [errorAt(test.origin, NO_ASSERTION)] : [];
  });

  fileEnd.push(() => {
    if (!config.requireAssertions || tellsConcurrentTestsApart()) return [];
    const unchecked = originOfConcurrentTest();
    return unchecked ? [errorAt(unchecked, NEEDS_NEWER_JEST)] : [];
  });
}
