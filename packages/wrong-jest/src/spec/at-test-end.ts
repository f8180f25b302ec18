/** What is left to do when a test is over. What was begun outside a test waits for the file's end. */
import { afterAllTests, afterEachTest, currentTest } from "../jest-internals/circus";
import { oncePerFile } from "./once-per-file";

/** Returns an error to fail the test with. */
type Ending = () => Error | void;

/** Each ending, with its test. */
const waiting = oncePerFile("endings", () => {
  afterEachTest((errors) => {
    if (waiting.size === 0) return;
    const test = currentTest();
    const found = runWhere((owner) => owner === test);
    // A test that threw may have been cut short between a beginning and its end.
    const hasThrown = errors.length > 0 || (test as { failing?: boolean } | undefined)?.failing;
    if (!hasThrown) errors.push(...found);
  });
  afterAllTests(() => runWhere(() => true));
  return new Map<Ending, unknown>();
});

/** Runs `ending` when the current test ends. Returns a function that cancels it. */
export function atTestEnd(ending: Ending): () => void {
  waiting.set(ending, currentTest());
  return () => void waiting.delete(ending);
}

/** One error is enough: a mistake in a loop would make thousands. */
function runWhere(isDue: (owner: unknown) => boolean): Error[] {
  let first: Error | void = undefined;
  for (const [ending, owner] of waiting) {
    if (!isDue(owner)) continue;
    waiting.delete(ending);
    const error = ending();
    first ??= error;
  }
  return first ? [first] : [];
}
