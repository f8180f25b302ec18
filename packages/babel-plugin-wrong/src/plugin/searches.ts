/** `every`, `some`, `find` and `filter` take a promise from their predicate for true. */
import type * as t from "@babel/types";
import { WATCH_HOOK } from "../protocol";
import * as emit from "./emit";
import { isSearch, isWrittenOut } from "./policy";
import type { Recorder } from "./recorder";
import { isFunctionLiteral, lastName, receiverOf, unwrap, type Call } from "./syntax";

export interface Search {
  method: string;
  /** The call and its receiver. They tell whether the search waits for promises. */
  parts: [call: t.Node, receiver: t.Node | undefined];
}

/** Comes before the call's receiver is recorded. */
export function searchOf(call: Call, { guards }: Recorder): Search | undefined {
  const callee = unwrap(call.callee);
  if (!guards.isOn || !isSearch(callee)) return undefined;
  const receiver = receiverOf(call);
  guards.reserve(receiver);
  return { method: lastName(callee)!, parts: [call, receiver] };
}

/** An argument that may be an async function, as in `xs.every(f)` and `_.every(xs, f)`. */
export function isPredicate(argument: t.Node, at: number): boolean {
  return at < 2 && (isFunctionLiteral(argument) ? argument.async! : !isWrittenOut(argument));
}

/**
 * Nothing can be stored from inside such a function, so the runtime may exchange it for one that
 * watches what it returns: `f` becomes `(r.x = r[4] = f, r[0]?.watch(r, 4, 3, "every"), r.x)`.
 */
export function recordPredicate(
  argument: t.Expression,
  at: number,
  { method, parts }: Search,
  recorder: Recorder,
): t.Expression {
  const { guards, outerRecord: record } = recorder;
  const predicate = unwrap(argument);
  guards.add("predicate", predicate, predicate, ...parts);
  const stored = recorder.part(argument, "always");
  const slots = [guards.slotOf(predicate), guards.slotOf(parts[1])];
  if (at > 0 || slots.includes(0)) return stored;

  recorder.usesHook = true;
  const args = [emit.name(record), ...slots.map(emit.number), emit.string(method)];
  const watch = emit.optionalMethodCall(emit.slot(record, 0), WATCH_HOOK, args);
  return emit.exchange(record, stored, watch);
}
