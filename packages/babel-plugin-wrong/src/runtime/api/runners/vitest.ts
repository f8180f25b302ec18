/**
 * Vitest as the runtime's host. This file holds every use of Vitest's private state. All is read
 * from its globals, so it works without Wrong's Vite plugin too.
 */
import { hintToSetUp, LOADER_HINT, PLUGIN_VARIABLE, type Host } from "../../shared/host";
import { builtIn, environment, isObject } from "../../shared/platform";
import type { Tally } from "./detect";
import { Unawaited } from "./unawaited";

interface Task {
  type: "suite" | "test";
  file: Task;
  tasks?: Task[];
  concurrent?: boolean;
  fails?: boolean;
  result?: { state: string; errors?: object[] };
  context?: {
    /**
     * True once the test has read `context.expect`. We must not read it first: its getter creates a
     * separate `expect`, with counts of its own.
     */
    _local?: boolean;
    expect: { getState(): Tally };
    /** Aborted when the test, or a hook of its own, times out. */
    signal?: AbortSignal;
    onTestFinished(handler: () => void): void;
  };
}

/** The methods of Vitest's runner that we wrap. */
type RunnerHook = "onBeforeRunSuite" | "onBeforeTryTask" | "onAfterRunSuite";

const globals = globalThis as {
  __vitest_worker__?: {
    current?: Task;
    filepath?: string;
    config?: { runner?: string; root?: string };
  };
  __vitest_index__?: { TestRunner?: { prototype: Record<string, unknown> } };
};

export function vitestHost(globalTally: () => Tally | undefined): Host {
  const executions = new Executions();
  const unawaited = new Unawaited(() => executions.test());
  const followsFileEnd = before("onAfterRunSuite", (suite) => {
    if (suite === suite.file) failSuite(suite, unawaited.endFile());
  });
  const checked = new WeakSet<Task>();

  /** Returns false if the test cannot be made to fail for its unawaited assertions. */
  function checkAtEnd(test: Task | undefined): boolean {
    // An error would make a `test.fails` pass, so the error is reported on its file instead.
    if (!test || test.fails) return false;
    if (checked.has(test)) return true;
    const isAdded = whenFinished(test, () => {
      checked.delete(test);
      const [error] = unawaited.endTest(test.result?.state === "fail", test);
      if (error) throw error;
    });
    if (isAdded) checked.add(test);
    return isAdded;
  }

  return {
    setUpHint: setUpHint(),
    testFolder() {
      const file = globals.__vitest_worker__?.filepath;
      return file && builtIn("path")?.dirname(file);
    },
    count(made) {
      const context = executions.test()?.context;
      const tally = context?._local ? context.expect.getState() : globalTally();
      if (tally) tally.assertionCalls += made;
    },
    timeLeft: () => executions.timeLeft(),
    watch(verdict, origin) {
      const isChecked = checkAtEnd(executions.test());
      // If nothing watches it, an unawaited failure is an unhandled rejection, and fails the run.
      return isChecked || followsFileEnd ? unawaited.watch(verdict, origin) : verdict;
    },
    atTestEnd: (cleanUp) => untilCancelled(executions.test(), cleanUp),
    onTimeout(failure) {
      const test = executions.test();
      return untilCancelled(test, () => {
        if (test!.context!.signal?.aborted && test!.result?.state === "fail") throw failure();
      });
    },
  };
}

function setUpHint(): string {
  const plugin = environment()?.[PLUGIN_VARIABLE];
  if (plugin === "project") return LOADER_HINT;
  const root = globals.__vitest_worker__?.config?.root;
  if (plugin === "root" && root) {
    return (
      "There are no parts, because this project does not inherit the root config's plugins. " +
      `Add wrong() to the plugins in the project's own config, in ${root}.`
    );
  }
  const step =
    'import wrong from "babel-plugin-wrong/vite" in Vitest\'s config, and add wrong() to its plugins';
  const ifAngular =
    "ngDevMode" in globals ? ", and give ng test that file with --runner-config" : "";
  return hintToSetUp(step + ifAngular);
}

/** Runs `handler` when the test ends. Returns a function that cancels it. */
function untilCancelled(test: Task | undefined, handler: () => void): () => void {
  let isCancelled = false;
  whenFinished(test, () => void (isCancelled || handler()));
  return () => void (isCancelled = true);
}

/** Returns false when there is no test, or when it is too late to add a handler. */
function whenFinished(test: Task | undefined, handler: () => void): boolean {
  try {
    test!.context!.onTestFinished(handler);
    return true;
  } catch {
    return false;
  }
}

function failSuite({ result }: Task, [error]: Error[]): void {
  if (!error) return;
  if (!result) throw error;
  result.state = "fail";
  (result.errors ??= []).push({ name: error.name, message: error.message, stack: error.stack });
}

/** The prototype of Vitest's runner. A custom runner need not extend it, so there is none then. */
const runnerPrototype = (): Record<string, unknown> | undefined =>
  globals.__vitest_worker__?.config?.runner
    ? undefined
    : globals.__vitest_index__?.TestRunner?.prototype;

/** Calls `listener` before a method of the runner. Returns false if there is no such method. */
function before(name: RunnerHook, listener: (task: Task, runner: object) => void): boolean {
  const prototype = runnerPrototype();
  const method = prototype?.[name];
  if (typeof method !== "function") return false;
  prototype![name] = function (this: object, ...args: [Task]): unknown {
    listener(args[0], this);
    return method.apply(this, args);
  };
  return true;
}

/** Calls `listener` with each value that the runner stores in a field. */
function afterSetting(field: string, listener: (value: unknown) => void): void {
  const prototype = runnerPrototype();
  if (!prototype) return;
  let stored: unknown;
  Object.defineProperty(prototype, field, {
    configurable: true,
    get: () => stored,
    set: (value: unknown) => listener((stored = value)),
  });
  // With `isolate: false`, an earlier file may have left a field that would hide this one.
  before("onBeforeRunSuite", (_, runner) => Reflect.deleteProperty(runner, field));
}

interface Timer {
  remaining?(): unknown;
}

/** The test that some code runs in, and the deadline of that test or its hook. */
interface Execution {
  test?: Task;
  /** Absent once the test or hook has ended. Vitest has other timers for `aroundEach`. */
  deadline?: number;
}

// Fake timers replace the global, but not this module.
const clock = builtIn("perf_hooks")?.performance ?? globalThis.performance;

/** Tracks the current execution. Among concurrent tests, that takes an AsyncLocalStorage. */
class Executions {
  private latest: Execution = {};
  private readonly concurrentFiles = new WeakMap<Task, boolean>();
  /** AsyncLocalStorage slows every promise down, so it is entered only in a concurrent file. */
  private readonly storage = newStorage();

  constructor() {
    before("onBeforeTryTask", (test) => this.enter({ test }));
    // As a test or hook starts, Vitest 4.1 stores its timeout, and clears it at the end.
    afterSetting("_currentTaskTimeout", (timeout) => this.setTimer(timeout));
    // Vitest 5 stores a new object, and at the end puts back the one that was there.
    const seen = new WeakSet<Timer>();
    afterSetting("_deadline", (value) => {
      const timer = value as Timer | undefined;
      const isNew = isObject(timer) && !seen.has(timer) && seen.add(timer);
      this.setTimer(isNew ? timer.remaining?.() : undefined);
    });
  }

  /** The test whose code is running, if that is certain. */
  test(): Task | undefined {
    const task = this.isConcurrent() ? this.current()?.test : globals.__vitest_worker__?.current;
    return task?.type === "test" ? task : undefined;
  }

  /**
   * The milliseconds until the timeout, or `undefined` if unsure. Giving up too early would fail a
   * good test, while giving up too late only spoils a message.
   */
  timeLeft(): number | undefined {
    const left = (this.current()?.deadline ?? 0) - clock.now();
    // A test that timed out leaves its deadline behind.
    return left > 0 ? left : undefined;
  }

  /**
   * `timeout` is a number of milliseconds when a test or hook starts, and no number when it ends.
   */
  private setTimer(timeout: unknown): void {
    const execution = this.current();
    if (typeof timeout !== "number") delete execution?.deadline;
    else this.enter({ test: execution?.test, deadline: clock.now() + timeout });
  }

  private current(): Execution | undefined {
    return this.isConcurrent() ? this.storage?.getStore() : this.latest;
  }

  private enter(execution: Execution): void {
    if (this.isConcurrent()) this.storage?.enterWith(execution);
    else this.latest = execution;
  }

  private isConcurrent(): boolean {
    const file = globals.__vitest_worker__?.current?.file;
    // While the file is being collected, its list of tasks is empty.
    if (!file?.tasks?.length) return false;
    if (!this.concurrentFiles.has(file)) this.concurrentFiles.set(file, hasConcurrent(file));
    return this.concurrentFiles.get(file)!;
  }
}

const hasConcurrent = ({ concurrent, tasks }: Task): boolean =>
  Boolean(concurrent || tasks?.some(hasConcurrent));

function newStorage(): import("node:async_hooks").AsyncLocalStorage<Execution> | undefined {
  const Storage = builtIn("async_hooks")?.AsyncLocalStorage;
  return Storage && new Storage<Execution>();
}
