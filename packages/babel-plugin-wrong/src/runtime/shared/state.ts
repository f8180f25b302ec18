import type { AssertionFailedError } from "./error";
import type { Formatter } from "./formatter";
import type { Host } from "./host";
import { DEFAULTS, type Settings } from "./settings";

/** Takes a failure that `softly` holds back, or returns false when it is too late for that. */
export type Collector = (failure: AssertionFailedError) => boolean;

/** The part of `AsyncLocalStorage` that is needed. */
export interface Collectors {
  run<Result>(collector: Collector | undefined, run: () => Result): Result;
  getStore(): Collector | undefined;
  disable?(): void;
}

/** A call of `rescuing` whose function threw nothing. */
export interface CalmRescue {
  returned: unknown;
  /** What `rescuing` itself returned, if the function was async. */
  promise?: unknown;
}

interface State {
  host: Host;
  settings: Settings;
  settingsAreLoaded: boolean;
  /** What `config` has set. */
  overrides: Map<string, unknown>;
  /** The latest first. */
  formatters: Formatter[];
  /** Made by the first `softly`. */
  collectors?: Collectors;
  /** How many calls of `softly` are running. */
  collecting: number;
  /** The last few, oldest first, for a report to say what each function returned. */
  calmRescues: CalmRescue[];
  /** The latest call of `rescuing` in this test, if its function threw nothing. */
  lastRescue?: CalmRescue;
  /** The promises from `rescuing` that nothing has waited for yet. */
  unawaitedRescues?: Set<unknown>;
}

const KEY = Symbol.for("wrong.state.1");

let onStart: (() => void) | undefined;

/**
 * It lives on the global object, where each copy of the runtime finds it: `jest.resetModules()` makes
 * one, and so does a bundle. Until `start` has run, this is a proxy that runs it.
 */
export let state: State = new Proxy({} as State, {
  get: (_, key) => Reflect.get(start(), key),
  set: (_, key, value) => Reflect.set(start(), key, value),
});

/** Leaves work for the first use of the state, so that to load the runtime has no effect. */
export function whenStarted(work: () => void): void {
  onStart = work;
}

export function start(): State {
  state = (globalThis as { [KEY]?: State })[KEY] ?? createState();
  const work = onStart;
  onStart = undefined;
  work?.();
  return state;
}

function createState(): State {
  const value: State = {
    host: { isPlaceholder: true, count() {} },
    settings: { ...DEFAULTS, own: new Map() },
    settingsAreLoaded: false,
    overrides: new Map(),
    formatters: [],
    collecting: 0,
    calmRescues: [],
  };
  Object.defineProperty(globalThis, KEY, { value, configurable: true });
  return value;
}
