/** For `closeTo`: how far apart the sides are. */
import { line } from "../../shared/lines";
import { isProxy } from "../../shared/platform";
import { distanceBetween } from "../../values/distance";
import { isCompared } from "../claim";
import type { Explainer } from "./explainer";

export const distance: Explainer = (decision, _, next) => {
  if (!isCompared(decision, "distance")) return undefined;
  const [first, second, given] = decision.comparison.operands;
  const gap = isProxy(first) || isProxy(second) ? undefined : distanceBetween(first, second);
  if (!gap || Number.isNaN(gap.distance)) return undefined;
  const tolerance = typeof given === "number" ? given : gap.tolerance;
  const rounded = Number(gap.distance.toPrecision(6));
  // Rounding must not carry the distance to the other side of the tolerance.
  const shown = rounded < tolerance === gap.distance < tolerance ? rounded : gap.distance;
  const text = `They are ${shown}${gap.unit} apart, and the tolerance is ${tolerance}${gap.unit}.`;
  return [...next(), line(text)];
};
