/** Work that waits for the end of the current test. Outside a test, it waits for the file's end. */
import { oncePerFile } from "../shared/once-per-file";
import { currentTest } from "./expect-state";
import { lifecycle } from "./lifecycle";

/** May return an error to fail the test with. */
type Task = () => Error | void;

/** Each task, with the test that it waits for. */
const waiting = oncePerFile("tasks", () => {
  const { testEnd, fileEnd } = lifecycle();
  testEnd.push(({ errors, isMeantToFail }) => {
    if (waiting.size === 0) return [];
    const test = currentTest();
    const found = runWhere((owner) => owner === test);
    // A test that threw may have stopped before it could cancel its tasks.
    return errors.length > 0 || isMeantToFail ? [] : found;
  });
  fileEnd.push(() => runWhere(() => true));
  return new Map<Task, unknown>();
});

/** Runs `task` when the current test ends. Returns a function that cancels it. */
export function atTestEnd(task: Task): () => void {
  waiting.set(task, currentTest());
  return () => void waiting.delete(task);
}

/** Returns only the first error, since a mistake in a loop would make thousands. */
function runWhere(isDue: (owner: unknown) => boolean): Error[] {
  let first: Error | void = undefined;
  for (const [task, owner] of waiting) {
    if (!isDue(owner)) continue;
    waiting.delete(task);
    const error = task();
    first ??= error;
  }
  return first ? [first] : [];
}
