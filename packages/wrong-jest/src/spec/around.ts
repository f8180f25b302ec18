import {
  isThenable,
  misuse,
  nodeUtil,
  stackOf,
  type CallStack,
} from "babel-plugin-wrong/internal/checks";
import {
  wrapTests,
  type DefinedBlock,
  type TestBody,
  type WrappedTest,
} from "../jest-internals/test-tree";
import { errorAt } from "../shared/error-at";
import { oncePerFile } from "../shared/once-per-file";
import { currentBlock } from "./current-block";

type RunInner = () => Promise<void>;

interface Hook {
  wrap: (run: RunInner) => unknown;
  origin: CallStack;
}

const NEVER_RAN =
  "This around hook ended without calling run, so the test did not run. " +
  "Write around(async (run) => { await run(); }).";

/** Wraps each test of this `describe`. The hooks of outer ones go around those of inner ones. */
export function around(hook: (run: () => Promise<void>) => unknown): void {
  if (typeof hook !== "function") {
    throw misuse(around, "around needs a function: around(async (run) => { await run(); }).");
  }
  const block = currentBlock(around);
  const hooks = oncePerFile("around", listen);
  hooks.set(block, [...(hooks.get(block) ?? []), { wrap: hook, origin: stackOf(around) }]);
}

function listen(): Map<DefinedBlock, Hook[]> {
  const hooks = new Map<DefinedBlock, Hook[]>();
  const hooksOf = ({ blocks }: WrappedTest): Hook[] =>
    blocks.flatMap((block) => hooks.get(block) ?? []);
  if (wrapTests((test) => bodyOf(test, hooksOf(test)))) return hooks;
  throw misuse(around, "around needs Jest 30 or later. Upgrade, or use beforeEach and afterEach.");
}

function bodyOf(test: WrappedTest, hooks: Hook[]): TestBody {
  if (hooks.length === 0) return test.body;
  return function () {
    const outermost = hooks.reduceRight<RunInner>(
      (inner, hook) => () => runHook(hook, inner, test),
      () => runTest(test, this),
    );
    return outermost();
  };
}

/** The test's failure stands, even if the hook catches it or does not wait for it. */
async function runHook({ wrap, origin }: Hook, inner: RunInner, test: WrappedTest): Promise<void> {
  const runs: Promise<void>[] = [];
  let isOver = false;
  const run: RunInner = () => {
    const running = isOver ? Promise.resolve() : inner();
    running.catch(() => {});
    runs.push(running);
    return running;
  };
  try {
    await wrap(run);
  } finally {
    isOver = true;
    await Promise.allSettled(runs);
  }
  if (runs.length === 0) test.fail(errorAt(origin, NEVER_RAN));
  await Promise.all(runs);
}

/** Calls a test's function by Jest's rules. */
async function runTest({ body: fn, origin, fail }: WrappedTest, context: unknown): Promise<void> {
  const refuse = (message: string): void => fail(errorAt(origin, message));
  if (nodeUtil?.types.isGeneratorFunction(fn)) {
    return refuse("around cannot wrap a generator. Make this test an async function.");
  }
  if (fn.length === 0) {
    const returned: unknown = Reflect.apply(fn, context, []);
    if (returned === undefined || isThenable(returned)) return void (await returned);
    return refuse("A test may return only a promise. To check a value, write assert(() => claim).");
  }
  let calls = 0;
  return new Promise((resolve, reject) => {
    const done = (reason?: unknown): void => {
      if (++calls === 2) refuse("This test called done more than once.");
      void Promise.resolve().then(() => (reason ? reject(reason) : resolve()));
    };
    const returned: unknown = Reflect.apply(fn, context, [done]);
    if (returned === undefined) return;
    refuse("A test cannot both take done and return something. Drop one of the two.");
    resolve(returned as Promise<void>);
  });
}
