/** A timer that fake timers do not reach, whether they were installed before this file or after. */
import { builtIn } from "../shared/platform";

/** Returns a function that cancels the timer. */
type StartTimer = (callback: () => void, milliseconds: number) => () => void;

/** Fakes replace the globals and the exports of Node's timer modules, but not this class's method. */
function nodeTimer(): StartTimer | undefined {
  const scheduler = builtIn("timers/promises")?.scheduler;
  if (!scheduler || !globalThis.AbortController) return undefined;
  const { wait } = Object.getPrototypeOf(scheduler) as { wait(...args: unknown[]): Promise<void> };
  return (callback, milliseconds) => {
    const controller = new AbortController();
    wait.call(scheduler, milliseconds, { signal: controller.signal }).then(callback, () => {});
    return () => controller.abort();
  };
}

/** The fakes of sinon, Jest and Vitest have a `clock`, which keeps the functions they replaced. */
function globalTimer(): StartTimer {
  const { clock } = globalThis.setTimeout as { clock?: Record<string, unknown> };
  const start = (clock?._setTimeout ?? setTimeout) as typeof setTimeout;
  const cancel = (clock?._clearTimeout ?? clearTimeout) as typeof clearTimeout;
  return (callback, milliseconds) => {
    const timer = start(callback, milliseconds);
    return () => cancel(timer);
  };
}

// Outside Node, the globals must be taken now, before a test can replace them.
const inBrowser = typeof setTimeout === "function" ? globalTimer() : undefined;

export const startTimer: StartTimer = (callback, milliseconds) =>
  (nodeTimer() ?? inBrowser!)(callback, milliseconds);
