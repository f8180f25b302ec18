/** `assert(a > 1)` becomes `assert((r = [], (r[2] = a) > 1), void 0, site, r)`. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { COPY_HOOK } from "../protocol";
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
  { code, findings, variables }: Source,
  hookOwner: t.Node,
  handOver: (...evidence: t.Expression[]) => void,
): void {
  const args = call.node.arguments as t.Expression[];
  const table = Table.of(unwrap(args[0]!), code);
  if (!table) return;

  const record = variables.fresh();
  const recorder = new Recorder(table, findings, variables, record);
  // The hook that explains `node:assert` is not given the claim, and finds it in the record.
  const claim = recorder.part(args[0]!, callee.owner === "node" ? "always" : "implied");
  const site = emit.string(table.site("p"));
  if (!recorder.hasStores) return handOver(site);

  const owner = recorder.hasCopies ? spelledAgain(hookOwner) : undefined;
  const start = owner ? emit.array(emit.property(owner, COPY_HOOK)) : emit.array();
  args[0] = emit.sequence(emit.assign(emit.name(record), start), claim);
  handOver(site, emit.name(record));

  const home = homeOf(call);
  if (home) {
    variables.declare(record, home);
  } else {
    // There is no place for a variable, so the call becomes `((r) => assert(…))()`.
    const inner = { ...call.node };
    const wrapper = emit.call(emit.arrow(record, inner));
    Object.assign(call.node, wrapper, { typeParameters: undefined, typeArguments: undefined });
  }
}

/** A second `a` or `a.b.c`. Anything more might have effects. */
function spelledAgain(expression: t.Node): t.Expression | undefined {
  const node = unwrap(expression);
  if (node.type === "Identifier") return emit.name(node.name);
  const object = isMember(node) && !node.computed ? spelledAgain(node.object) : undefined;
  return object && emit.property(object, lastName(node)!);
}

/**
 * Where a `var` lives for just one run of the call. A parameter's default and a field's value have
 * no such place; neither can hold `await` or `yield`, so an arrow function serves there.
 */
function homeOf(call: NodePath): NodePath | undefined {
  for (let path = call; ; path = path.parentPath!) {
    const parent = path.parentPath!;
    if (parent.isProgram() || parent.isStaticBlock() || parent.isTSModuleBlock()) return parent;
    if (parent.isFunction() && path.key === "body") return parent;
    const isField = path.key === "value" && parent.parent.type === "ClassBody";
    if (isField || path.listKey === "params") return undefined;
  }
}
