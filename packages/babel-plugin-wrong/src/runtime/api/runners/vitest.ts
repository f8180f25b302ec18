/** Vitest as the runtime's host. All is read from its globals, so a project needs no set-up file. */
import type { Host } from "../../shared/host";
import { builtIn } from "../../shared/platform";
import type { Tally } from "./detect";

interface Task {
  type: "suite" | "test";
  file: Task;
  tasks?: Task[];
  concurrent?: boolean;
  timeout?: number;
  result?: { state: string; startTime?: number; retryCount?: number; repeatCount?: number };
  /** `_local` is true once the test has taken the context's `expect`. Reading that would make it. */
  context?: { _local?: boolean; expect: { getState(): Tally } };
}

/** The clock of the test or hook that started last. */
interface Runner {
  _currentTaskStartTime?: number;
  _currentTaskTimeout?: number;
}

const globals = globalThis as {
  __vitest_worker__?: { current?: Task };
  __vitest_index__?: { TestRunner?: { prototype: Runner } };
};

// Fake timers replace the globals, but not this module.
const clock = builtIn("perf_hooks")?.performance ?? performance;

export function vitestHost(globalTally: () => Tally | undefined): Host {
  const runner = watchForRunner();
  return {
    count(made) {
      const [test, other] = runningTests();
      const isLocal = !other && test?.context?._local;
      const tally = isLocal ? test.context!.expect.getState() : globalTally();
      if (tally) tally.assertionCalls += made;
    },
    timeLeft() {
      const tests = runningTests();
      const { _currentTaskStartTime: start, _currentTaskTimeout: timeout } = runner() ?? {};
      if (start && timeout && !tests[0]?.concurrent) return start + timeout - clock.now();
      // To give up too late spoils a message, but to give up too soon fails a good test.
      return tests.length > 0 ? Math.max(...tests.map(estimateTimeLeft)) : undefined;
    },
  };
}

/** Nothing tells which of several concurrent tests a call comes from. */
function runningTests(): Task[] {
  const current = globals.__vitest_worker__?.current;
  if (!current) return [];
  return current.type === "test" && !current.concurrent ? [current] : runningIn(current.file);
}

function runningIn(task: Task): Task[] {
  if (task.result?.state !== "run") return [];
  return task.tasks?.flatMap(runningIn) ?? [task];
}

/** A test's `startTime` is that of its first try, and is taken before its hooks. */
function estimateTimeLeft({ timeout, result }: Task): number {
  if (!timeout) return Infinity;
  if (!result?.startTime || result.retryCount || result.repeatCount) return timeout;
  return result.startTime + timeout - (clock.timeOrigin + clock.now());
}

/** No global leads to the runner, but it shows itself when it first starts its clock. */
function watchForRunner(): () => Runner | undefined {
  const prototype = globals.__vitest_index__?.TestRunner?.prototype;
  const key = "_currentTaskStartTime";
  const seen: { runner?: Runner } = {};
  if (prototype) {
    Object.defineProperty(prototype, key, {
      configurable: true,
      set(this: Runner, value: unknown) {
        seen.runner = Object.defineProperty(this, key, { value, writable: true });
      },
    });
  }
  return () => seen.runner;
}
