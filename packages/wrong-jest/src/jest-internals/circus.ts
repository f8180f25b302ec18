/**
 * The two ways into jest-circus: its state, and from Jest 30 its events. Neither is public, so
 * either may be missing. Only this folder uses them.
 */
import type { Circus } from "@jest/types";

type Handler = (event: Circus.Event, state: Circus.State) => void;

const globals = globalThis as unknown as Record<symbol, unknown>;

const STATE = "JEST_STATE_SYMBOL";

/** Returns nothing under another runner, and for a state whose shape has changed. */
export function circusState(): Circus.State | undefined {
  const state = (globals[Symbol.for(STATE)] ?? stateOfJest29()) as Circus.State | undefined;
  const root = state?.rootDescribeBlock;
  return [state?.unhandledErrors, root?.children, root?.hooks].every(Array.isArray)
    ? state
    : undefined;
}

/** Jest 29 does not register the symbol. */
function stateOfJest29(): unknown {
  const symbols = Object.getOwnPropertySymbols(globalThis);
  const key = symbols.find(({ description }) => description === STATE);
  return key && globals[key];
}

/** Returns false where Jest has no events. Our handlers run before Jest's own. */
export function onEvent(handler: Handler): boolean {
  // `addEventHandler` adds to this list, but importing that would load jest-circus a second time.
  const handlers = globals[Symbol.for("EVENT_HANDLERS")];
  if (!Array.isArray(handlers) || !circusState()) return false;
  handlers.unshift(handler);
  return true;
}

/** The tests among these nodes, and in the `describe`s among them. */
export const testsIn = (nodes: Circus.DescribeBlock["children"]): Circus.TestEntry[] =>
  nodes.flatMap((node) => (node.type === "test" ? [node] : testsIn(node.children)));

/** The `describe`s around a test, from the file's own block inwards. */
export const blocksAround = ({
  parent,
}: Circus.TestEntry | Circus.DescribeBlock): Circus.DescribeBlock[] =>
  parent ? [...blocksAround(parent), parent] : [];
