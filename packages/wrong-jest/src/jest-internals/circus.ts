/**
 * The two ways into jest-circus: its state, and from Jest 30 its events. Neither is public, so
 * either may be missing. Only this folder uses them.
 */
import type { Circus } from "@jest/types";

type Handler = (event: Circus.Event, state: Circus.State) => void;

const globals = globalThis as unknown as Record<symbol, unknown>;

/** Returns nothing under another runner, and for a state whose shape has changed. */
export function circusState(): Circus.State | undefined {
  // The symbol is not in the registry.
  const symbols = Object.getOwnPropertySymbols(globalThis);
  const key = symbols.find(({ description }) => description === "JEST_STATE_SYMBOL");
  const state = (key && globals[key]) as Circus.State | undefined;
  const root = state?.rootDescribeBlock;
  return [state?.unhandledErrors, root?.children, root?.hooks].every(Array.isArray)
    ? state
    : undefined;
}

/** `addEventHandler` adds to this list, but importing that would load jest-circus a second time. */
function eventHandlers(): [Handler, ...Handler[]] | undefined {
  const handlers = globals[Symbol.for("EVENT_HANDLERS")];
  const isUsable = Array.isArray(handlers) && typeof handlers[0] === "function" && circusState();
  return isUsable ? (handlers as [Handler]) : undefined;
}

export const hasEvents = (): boolean => eventHandlers() !== undefined;

/** Returns false where Jest has no events. Our handlers run before Jest's own. */
export function onEvent(handler: Handler): boolean {
  const handlers = eventHandlers();
  if (!handlers) return false;
  // Jest may be partway through the list, so no entry may move.
  const [first] = handlers;
  handlers[0] = (event, state) => {
    handler(event, state);
    return first(event, state);
  };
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
