/** Finds the test runner that the runtime was loaded in. */
import { hintToSetUp, type Host } from "../../shared/host";
import { environment } from "../../shared/platform";
import { state } from "../../shared/state";
import { bunHost, denoHost } from "./bun-and-deno";
import { nodeHost } from "./node";

export interface Tally {
  assertionCalls: number;
  numPassingAsserts: number;
}

/** Where Jest and Vitest both keep what `expect.getState()` returns. */
const EXPECT = Symbol.for("$$jest-matchers-object");

const globals = globalThis as { [EXPECT]?: { state: Tally } };

/** A later copy of the runtime, such as `jest.resetModules()` makes, keeps the first one's host. */
function detectRunner(): void {
  if (state.host.isPlaceholder) state.host = detectHost();
}

/**
 * The handshake with a runner's set-up file that loads the runtime lazily. If the file runs first,
 * it leaves a function under this key, which the runtime calls as it loads. If the runtime loads
 * first, it leaves `true`.
 */
const JOIN = Symbol.for("wrong.join");

export function joinRunner(): void {
  detectRunner();
  const join: unknown = Reflect.get(globalThis, JOIN);
  Object.defineProperty(globalThis, JOIN, { value: true, configurable: true });
  if (typeof join === "function") join();
}

/** Lets a runner's set-up file add to the host what cannot be detected. */
export function extendHost(more: Partial<Host>): void {
  detectRunner();
  Object.assign(state.host, more);
}

function detectHost(): Host {
  if ("__vitest_worker__" in globals) {
    const { vitestHost } = require("./vitest") as typeof import("./vitest");
    return vitestHost(() => globals[EXPECT]?.state);
  }
  if ("Bun" in globals) return bunHost();
  if ("Deno" in globals) return denoHost();
  let expect = globals[EXPECT];
  const isJest = expect !== undefined || environment()?.JEST_WORKER_ID !== undefined;
  if (!isJest) return nodeHost();
  return {
    isJest,
    setUpHint: hintToSetUp(
      'set preset: "wrong-jest" in Jest\'s config, or wrap that in withWrong()',
    ),
    count(made, passed) {
      // Reading a global is slow in Jest's sandbox, and in `setupFiles` this one is not there yet.
      const tally = (expect ??= globals[EXPECT])?.state;
      if (!tally) return;
      tally.assertionCalls += made;
      tally.numPassingAsserts += passed;
    },
  };
}
