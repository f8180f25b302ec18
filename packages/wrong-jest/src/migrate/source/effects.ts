/** What evaluating an argument does, apart from giving a value. */
import { isCall, isFunction, lastName, rootOf } from "babel-plugin-wrong/internal/syntax";
import type { Place } from "babel-plugin-wrong/internal/syntax";
import { holds, rangeOf, type Range } from "./file";

export interface Effects {
  awaits: boolean;
  yields: boolean;
  assigns: boolean;
  /** It calls something other than `expect.any` and its kin. */
  calls: boolean;
}

/** The effects of the nodes in a range. `places` are outermost first. */
export function effectsIn(places: Place[], range: Range): Effects {
  const effects = { awaits: false, yields: false, assigns: false, calls: false };
  let notRun: Range | undefined;
  for (const { node } of places) {
    const own = rangeOf(node);
    if (!holds(range, own) || (notRun && holds(notRun, own))) continue;
    // A method's computed key is evaluated with the object.
    if (isFunction(node))
      notRun = { start: "key" in node ? node.key.end! : own.start, end: own.end };
    else if (node.type === "AwaitExpression") effects.awaits = true;
    else if (node.type === "YieldExpression") effects.yields = true;
    else if (node.type === "AssignmentExpression" || node.type === "UpdateExpression") {
      effects.assigns = true;
    } else if (isCall(node) && lastName(rootOf(node.callee)) !== "expect") effects.calls = true;
  }
  return effects;
}
