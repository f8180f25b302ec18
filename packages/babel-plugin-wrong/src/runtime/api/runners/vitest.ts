/**
 * Vitest as the runtime's host. This file holds every use of Vitest's private state. All is read
 * from its globals, so it works without Wrong's Vite plugin too.
 */
import { CALL_DIRECTLY, PLUGIN_VARIABLE, type Host } from "../../shared/host";
import { builtIn, nodeProcess } from "../../shared/platform";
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
    /** True once the test has taken the context's `expect`. Reading that would make it. */
    _local?: boolean;
    expect: { getState(): Tally };
    onTestFinished(handler: () => void): void;
  };
}

/** The methods of Vitest's runner that we follow. */
type RunnerHook = "onBeforeTryTask" | "onAfterRunSuite";

const globals = globalThis as {
  __vitest_worker__?: { current?: Task; filepath?: string; config?: { runner?: string } };
  __vitest_index__?: { TestRunner?: { prototype: Record<string, unknown> } };
};

const SET_UP_HINT =
  'To see the parts, import wrong from "babel-plugin-wrong/vite" in Vitest\'s config, ' +
  "and add wrong() to its plugins.";

export function vitestHost(globalTally: () => Tally | undefined): Host {
  const places = new Places();
  const unawaited = new Unawaited(() => places.test());
  const followsFileEnd = before("onAfterRunSuite", (suite) => {
    if (suite === suite.file) failSuite(suite, unawaited.endFile());
  });
  const checked = new WeakSet<Task>();

  /** Returns false if the test cannot be made to fail for its unawaited assertions. */
  function checkAtEnd(test: Task | undefined): boolean {
    // An error would make a `test.fails` pass, so its file fails for it.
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
    setUpHint: nodeProcess?.env?.[PLUGIN_VARIABLE] ? CALL_DIRECTLY : SET_UP_HINT,
    testFolder() {
      const file = globals.__vitest_worker__?.filepath;
      return file && builtIn("path")?.dirname(file);
    },
    count(made) {
      const context = places.test()?.context;
      const tally = context?._local ? context.expect.getState() : globalTally();
      if (tally) tally.assertionCalls += made;
    },
    timeLeft: () => places.timeLeft(),
    watch(verdict, origin) {
      const isChecked = checkAtEnd(places.test());
      // Unwatched, a failure that nobody awaits is an unhandled rejection, which fails the run.
      return isChecked || followsFileEnd ? unawaited.watch(verdict, origin) : verdict;
    },
    atTestEnd(cleanUp) {
      let isCancelled = false;
      whenFinished(places.test(), () => void (isCancelled || cleanUp()));
      return () => void (isCancelled = true);
    },
  };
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

/** A runner of the user's own may have nothing to do with Vitest's class. */
const runnerPrototype = (): Record<string, unknown> | undefined =>
  globals.__vitest_worker__?.config?.runner
    ? undefined
    : globals.__vitest_index__?.TestRunner?.prototype;

/** Calls `listener` before a method of the runner. Returns false if there is no such method. */
function before(name: RunnerHook, listener: (task: Task) => void): boolean {
  const prototype = runnerPrototype();
  const method = prototype?.[name];
  if (typeof method !== "function") return false;
  prototype![name] = function (this: unknown, ...args: [Task]): unknown {
    listener(args[0]);
    return method.apply(this, args);
  };
  return true;
}

/** Where in the run some code is: its test, and the deadline of its test or hook. */
interface Place {
  test?: Task;
  /** Absent once the test or hook has ended. Vitest has other timers for `aroundEach`. */
  deadline?: number;
}

// Fake timers replace the global, but not this module.
const clock = builtIn("perf_hooks")?.performance ?? performance;

/** In a file with concurrent tasks, a place follows its code across `await`s. */
class Places {
  private latest: Place = {};
  private readonly concurrentFiles = new WeakMap<Task, boolean>();
  /** It slows every promise down, so it is in use only where it is needed. */
  private readonly storage = storageOfPlaces();

  constructor() {
    before("onBeforeTryTask", (test) => this.enter({ test }));
    const prototype = runnerPrototype();
    if (!prototype) return;
    // The runner sets this as it starts the timer of a test or hook, and clears it at the end.
    let timeout: unknown;
    Object.defineProperty(prototype, "_currentTaskTimeout", {
      configurable: true,
      get: () => timeout,
      set: (value: unknown) => {
        timeout = value;
        const place = this.current();
        if (typeof value !== "number") delete place?.deadline;
        else this.enter({ test: place?.test, deadline: clock.now() + value });
      },
    });
  }

  /** The test whose code is running, if that is certain. */
  test(): Task | undefined {
    const task = this.isConcurrent() ? this.current()?.test : globals.__vitest_worker__?.current;
    return task?.type === "test" ? task : undefined;
  }

  /** To give up too late only spoils a message, so when in doubt there is no deadline. */
  timeLeft(): number | undefined {
    const left = (this.current()?.deadline ?? 0) - clock.now();
    // A test that timed out leaves its deadline behind.
    return left > 0 ? left : undefined;
  }

  private current(): Place | undefined {
    return this.isConcurrent() ? this.storage?.getStore() : this.latest;
  }

  private enter(place: Place): void {
    if (this.isConcurrent()) this.storage?.enterWith(place);
    else this.latest = place;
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

function storageOfPlaces(): import("node:async_hooks").AsyncLocalStorage<Place> | undefined {
  const Storage = builtIn("async_hooks")?.AsyncLocalStorage;
  return Storage && new Storage<Place>();
}
