/** Two objects with equal contents, where the claim asked for one and the same. */
import { line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { differs } from "../claim";
import { quietComparer } from "../compare";
import { valueLines } from "../layout";
import type { Explainer } from "./explainer";

export const identity: Explainer = (decision, printer, next) => {
  if (!differs(decision) || decision.relation.asks !== "identity") return undefined;
  const [a, b] = [decision.found.value, decision.wanted.value];
  const comparer = quietComparer();
  if (!isObject(a) || !isObject(b) || isProxy(a) || isProxy(b) || !comparer.equal(a, b)) return;
  if (comparer.doubt) {
    return [...next(), line("These are two objects. To compare their contents, use equal(a, b).")];
  }
  const why = "These are two objects with equal contents. To compare contents, use equal(a, b).";
  return [...valueLines("", a, printer, { lines: 2, verb: "each is " }), line(why)];
};
