/** The copy hook: keeps a mutator's receiver as it was, in a way that nothing can notice. */
import { entriesOf, mapSet, membersOf, setAdd } from "../../built-ins";
import { WATCH_HOOK } from "../../protocol";
import type { Copy } from "../shared/claims";
import { isProxy, nodeUtil } from "../shared/platform";
import { kindOf, sizeOf, typedArrayName } from "../values/kinds";
import { watchPredicate } from "./promises";

const CAP = 100;

const { getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf } = Object;

/** Returns `undefined` for a receiver that is no built-in collection. */
export function copyReceiver(receiver: unknown): Copy | undefined {
  if (typeof receiver !== "object" || receiver === null) return undefined;
  // Outside Node, anything might be a proxy.
  if (!nodeUtil || isProxy(receiver)) return {};
  const kind = kindOf(receiver);
  if (kind === "array") return copyArray(receiver as unknown[]);
  if (kind !== "typed array" && kind !== "map" && kind !== "set") return undefined;

  const size = sizeOf(receiver, kind);
  let value: object;
  if (kind === "map") value = copyFew(entriesOf(receiver), new Map(), addEntry);
  else if (kind === "set") value = copyFew(membersOf(receiver), new Set(), setAdd);
  else value = copyTypedArray(receiver as Uint8Array, size);
  return { value: likeOriginal(value, receiver), size };
}

// Rewritten code finds both hooks in slot 0 of its record.
Object.defineProperty(copyReceiver, WATCH_HOOK, { value: watchPredicate });

function copyArray(array: unknown[]): Copy {
  const value = new Array<unknown>(array.length < CAP ? array.length : CAP);
  for (let index = 0; index < value.length; index++) {
    const property = getOwnPropertyDescriptor(array, index);
    if (property && !("value" in property)) return {};
    if (property) value[index] = property.value;
  }
  return { value: likeOriginal(value, array), size: array.length };
}

function copyTypedArray(view: Uint8Array, size: number): Uint8Array {
  const copy = new globalThis[typedArrayName(view)!](size < CAP ? size : CAP);
  for (let index = 0; index < copy.length; index++) copy[index] = view[index]!;
  return copy;
}

const addEntry = (map: object, entry: [unknown, unknown]): void => mapSet(map, entry[0], entry[1]);

function copyFew<Item>(
  items: Iterable<Item>,
  copy: object,
  add: (copy: object, item: Item) => void,
): object {
  let count = 0;
  for (const item of items) {
    add(copy, item);
    if (++count === CAP) break;
  }
  return copy;
}

/** The copy prints with the original's class name. */
function likeOriginal(copy: object, original: object): object {
  const prototype = getPrototypeOf(original) as object | null;
  return prototype === getPrototypeOf(copy) ? copy : (setPrototypeOf(copy, prototype) as object);
}
