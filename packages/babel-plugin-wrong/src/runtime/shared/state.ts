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
}

const KEY = Symbol.for("wrong.state.1");

/** It lives on the global object, because `jest.resetModules()` makes a new copy of the runtime. */
export const state: State = (globalThis as { [KEY]?: State })[KEY] ?? createState();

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
