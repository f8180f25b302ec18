/** Declares each record of a plain claim where a `var` lives for just one run of the call. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import * as emit from "./emit";
import type { Variables } from "./variables";

export function declareRecord(
  record: string,
  call: NodePath<t.CallExpression>,
  variables: Variables,
): void {
  const owner = ownerOf(call);
  if (owner) return variables.declare(record, owner);
  // There is no place for a variable, so the call becomes `((r) => assert(…))()`.
  const wrapper = emit.call(emit.arrow(record, { ...call.node }));
  Object.assign(call.node, wrapper, { typeParameters: undefined, typeArguments: undefined });
}

/**
 * The function, static block or program that can hold the `var`. A parameter's default and a field's
 * value have none; neither can hold `await` or `yield`, so an arrow function serves there.
 */
function ownerOf(call: NodePath): NodePath | undefined {
  for (let path = call; ; path = path.parentPath!) {
    const parent = path.parentPath!;
    if (parent.isProgram() || parent.isStaticBlock() || parent.isTSModuleBlock()) return parent;
    if (parent.isFunction() && path.key === "body") return parent;
    const isField = path.key === "value" && parent.parent.type === "ClassBody";
    if (isField || path.listKey === "params") return undefined;
  }
}
