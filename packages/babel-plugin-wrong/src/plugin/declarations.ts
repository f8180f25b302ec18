/** Declares each record of a plain claim where a `var` lives for just one run of the call. */
import type * as t from "@babel/types";
import * as emit from "./emit";
import type { Place } from "./places";
import { isFunction } from "./syntax";
import type { Variables } from "./variables";

export function declareRecord(
  record: string,
  call: Place<t.CallExpression>,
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
function ownerOf(call: Place): Place | undefined {
  for (let place = call; ; place = place.parent!) {
    const { key } = place;
    const parent = place.parent!;
    if (BLOCKS.includes(parent.node.type)) return parent;
    if (isFunction(parent.node) && key === "body") return parent;
    const isField = key === "value" && parent.parent!.node.type === "ClassBody";
    if (isField || key === "params") return undefined;
  }
}

const BLOCKS = ["Program", "StaticBlock", "TSModuleBlock"];
