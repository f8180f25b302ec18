/** How long the running test or hook has before Jest ends it. */
import { beforeAll } from "@jest/globals";
import type { Circus } from "@jest/types";
import { oncePerFile } from "../shared/once-per-file";
import { blocksAround, circusState, onEvent, testsIn } from "./circus";
import { concurrentTestName, currentTest } from "./expect-state";

/** Milliseconds, or nothing when Jest does not tell. */
type TimeLeft = () => number | undefined;

// Fake timers leave `uptime` alone.
const { uptime } = process;
const now = (): number => uptime() * 1000;

/** Without events, the first call must come before the tests start, since it defines a hook. */
export function watchTheClock(): TimeLeft {
  const timeLeft = oncePerFile("clock", () => byEvents() ?? byEntries());
  return () => {
    const left = timeLeft?.();
    // It is NaN if a field has been renamed, or if the test started before we were watching.
    return Number.isNaN(left) ? undefined : left;
  };
}

function byEvents(): TimeLeft | undefined {
  const deadlines = new Map<unknown, number>();
  const hasEvents = onEvent((event, { testTimeout }) => {
    if (event.name === "test_done") deadlines.delete(currentTest());
    if (event.name !== "test_fn_start" && event.name !== "hook_start") return;
    const { timeout } = event.name === "hook_start" ? event.hook : event.test;
    deadlines.set(currentTest(), now() + (timeout || testTimeout));
  });
  if (hasEvents) return () => (deadlines.get(currentTest()) ?? NaN) - now();
}

/** Jest 29 has no events, but it reads an entry's `timeout` only as it starts that entry's timer. */
function byEntries(): TimeLeft | undefined {
  const state = circusState();
  if (!state) return undefined;
  const clocks = new Map<Circus.TestEntry | Circus.Hook, { limit: number; start?: number }>();
  let latest: Circus.TestEntry | Circus.Hook | undefined;

  beforeAll(() => {
    const tests = testsIn([state.rootDescribeBlock]);
    const hooks = [...new Set(tests.flatMap(blocksAround))].flatMap((block) => block.hooks);
    for (const entry of [...tests, ...hooks]) {
      const { timeout } = entry;
      const limit = timeout || state.testTimeout;
      clocks.set(entry, { limit });
      Object.defineProperty(entry, "timeout", {
        get() {
          clocks.set((latest = entry), { limit, start: now() });
          return timeout;
        },
      });
    }
  });

  const leftOf = (entry: Circus.TestEntry | Circus.Hook): number => {
    const { limit, start = now() } = clocks.get(entry)!;
    return start + limit - now();
  };
  return () => {
    const name = concurrentTestName();
    if (name === undefined) return latest && leftOf(latest);
    // A concurrent test starts early, and its timer starts only when its turn comes.
    const named = testsIn([state.rootDescribeBlock]).filter((test) => fullName(test) === name);
    return named.length > 0 ? Math.max(...named.map(leftOf)) : undefined;
  };
}

const fullName = (test: Circus.TestEntry): string =>
  [...blocksAround(test).slice(1), test].map(({ name }) => name).join(" ");
