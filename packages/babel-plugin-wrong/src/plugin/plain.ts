/** `assert(a > 1)` becomes `assert((r = [], (r[2] = a) > 1), void 0, site, r)`. */
import type * as t from "@babel/types";
import { COPY_HOOK } from "../protocol";
import { guardVerdict } from "./accidents";
import { declareRecord } from "./declarations";
import * as emit from "./emit";
import type { Assertion } from "./find";
import { Recorder } from "./recorder";
import type { Source } from "./source";
import { isMember, lastName, unwrap } from "./syntax";
import { Table } from "./table";

export function rewritePlain(assertion: Assertion, source: Source): void {
  const { node } = assertion.call;
  recordPlain(assertion, source, node.callee, (...evidence) => {
    emit.append(node, assertion.callee.arity, ...evidence);
  });
}

/**
 * Records the first argument, and has `handOver` pass on the site and the record.
 * `hookOwner` is the function that has the copy hook.
 */
export function recordPlain(
  { call, callee }: Assertion,
  source: Source,
  hookOwner: t.Node,
  handOver: (...evidence: t.Expression[]) => void,
): void {
  const { code, variables } = source;
  const args = call.node.arguments as t.Expression[];
  const table = Table.of(unwrap(args[0]!), code);
  if (!table) return;

  const record = variables.fresh();
  const recorder = new Recorder(table, source, callee, record);
  // `assert("reached")` is how a test counts an assertion.
  guardVerdict(args[0]!, recorder, { isResult: true, isLabel: true });
  // The hook that explains `node:assert` is not given the claim, and finds it in the record.
  const claim = recorder.part(args[0]!, callee.owner === "node" ? "always" : "implied");
  const site = emit.string(recorder.site("p"));
  if (!recorder.hasStores) return handOver(site);

  const owner = recorder.usesHook ? spelledAgain(hookOwner) : undefined;
  const start = owner ? emit.array(emit.property(owner, COPY_HOOK)) : emit.array();
  args[0] = emit.sequence(emit.assign(emit.name(record), start), claim);
  handOver(site, emit.name(record));
  declareRecord(record, call, variables);
}

/** The name of the user's that each second spelling repeats. A compiler may rename the first. */
export const SPELLED_FROM = new WeakMap<t.Node, t.Node>();

/** A second `a` or `a.b.c`. Anything more might have effects. */
export function spelledAgain(expression: t.Node): t.Expression | undefined {
  const node = unwrap(expression);
  if (node.type === "Identifier") {
    const again = emit.name(node.name);
    SPELLED_FROM.set(again, node);
    return again;
  }
  const object = isMember(node) && !node.computed ? spelledAgain(node.object) : undefined;
  return object && emit.property(object, lastName(node)!);
}
