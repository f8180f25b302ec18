/**
 * The hook that code compiled with `explainExpect` calls, between `expect(value)` and its matcher.
 * Under the presets it runs outside the sandbox, so that a file whose matchers pass never loads the
 * runtime. So it is given the test's `realm`, and asks for `Tools` only when it needs them.
 */
import { apply, set } from "../../built-ins";
import { COPY_HOOK, EXCHANGE, EXPECT_HOOK, isSite, THROW_HOOK } from "../../protocol";
import { release } from "../judge/evaluate";
import type { Watched } from "../judge/promises";
import { isObject, isProxy } from "../shared/platform";
import { dataOf, isPlain } from "../values/kinds";
import { isPromise } from "../values/promises";

type Method = (...args: unknown[]) => unknown;

export interface Tools {
  explain(error: unknown, matcher: string, site: string, record: unknown[]): void;
  explainThrow(error: unknown, site: string, record: unknown[]): void;
  copy(receiver: unknown): unknown;
}

type Realm = typeof globalThis & { [EXPECT_HOOK]?: { tools?: Tools } };

/** A global needs no import, which a `jest.mock` factory could not see and `automock` would mock. */
export function defineExpectHook(realm: Realm, tools: Tools): void {
  define(
    realm,
    Object.assign(
      hookFor(realm, () => tools),
      { tools },
    ),
  );
}

/** Serves until `loadRuntime` has put the runtime's own hook in its place. */
export function defineEarlyExpectHook(realm: Realm, loadRuntime: () => unknown): void {
  if (realm[EXPECT_HOOK]) return;
  const findTools = (): Tools | undefined => {
    try {
      if (!realm[EXPECT_HOOK]?.tools) loadRuntime();
    } catch {
      // The test has mocked the file system. The matcher's own failure must still arrive.
    }
    return realm[EXPECT_HOOK]?.tools;
  };
  define(realm, hookFor(realm, findTools));
}

const define = (realm: Realm, value: object): unknown =>
  Object.defineProperty(realm, EXPECT_HOOK, { value, configurable: true });

function hookFor({ Error, TypeError }: Realm, findTools: () => Tools | undefined): object {
  /** Exchanges the expectation in the record for an object with one method, the matcher's stand-in. */
  function hook(record: Watched, name: string, site: string, expect: unknown): void {
    const expectation = record[EXCHANGE];
    // Only Jest's and Vitest's have a state.
    const isKnown = isObject(expect) && dataOf(expect, "getState") !== undefined;
    if (!isKnown || !isSite(site)) return release(record);
    const matcher = (expectation as Record<string, unknown>)[name];

    const pass = (result: unknown): unknown => (release(record), result);
    const fail = (error: unknown): never => {
      findTools()?.explain(error, name, site, record);
      release(record);
      throw error;
    };
    const standIn = (...args: unknown[]): unknown => {
      record[EXCHANGE] = undefined;
      if (typeof matcher !== "function") {
        // The engine's own message would quote the rewritten code.
        const error = new TypeError(`expect(...).${name} is not a function`);
        Error.captureStackTrace?.(error, standIn);
        release(record);
        throw error;
      }
      let result: unknown;
      try {
        result = __INLINE_SNAPSHOT_OFFSET_2__(matcher as Method, expectation, args);
      } catch (error) {
        fail(error);
      }
      // Vitest's matchers return a new proxy of Chai's, which is slow to look behind.
      const isAsync = !isProxy(result) && isPromise(result);
      return isAsync ? after(result as Promise<unknown>, pass, fail) : pass(result);
    };
    record[EXCHANGE] = { [name]: standIn };
  }

  /**
   * Vitest finds the call of an inline snapshot by counting frames, and a custom matcher may make one.
   * This name tells it that the call is two frames further out.
   */
  function __INLINE_SNAPSHOT_OFFSET_2__(
    matcher: Method,
    expectation: unknown,
    args: unknown[],
  ): unknown {
    makeRoomForFrames(2);
    try {
      return apply(matcher, expectation, args);
    } finally {
      makeRoomForFrames(-2);
    }
  }

  /** Without this, our frames would push the user's out of the stack of an error in the matcher. */
  function makeRoomForFrames(count: number): void {
    const limit = Error.stackTraceLimit;
    if (limit > 0) set(Error, "stackTraceLimit", limit + count);
  }

  /** Once the matcher has run, the record is released. So a site here means that an argument threw. */
  function threw(error: unknown, record: unknown[] | undefined): void {
    const site = record?.[1];
    if (isSite(site)) findTools()?.explainThrow(error, site, record!);
    release(record);
  }

  const copy = (receiver: unknown): unknown => findTools()?.copy(receiver);
  return Object.defineProperties(hook, {
    [COPY_HOOK]: { value: copy },
    [THROW_HOOK]: { value: threw },
  });
}

function after(verdict: Promise<unknown>, pass: Method, fail: Method): unknown {
  if (!isPlain(verdict)) return verdict.then(pass, fail);
  // Vitest's is a plain object, which learns from a call to `then` that the test awaited it.
  const settled = (): Promise<unknown> => verdict.then(pass, fail);
  return {
    ...verdict,
    then: (...handlers: Method[]) => settled().then(...handlers),
    catch: (handler: Method) => settled().catch(handler),
    finally: (handler: Method) => settled().finally(handler),
  };
}
