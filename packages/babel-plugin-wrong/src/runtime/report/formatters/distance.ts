import type { Formatter } from "../../shared/formatter";
import { isProxy } from "../../shared/platform";
import { distanceBetween } from "../../values/distance";

/** For `closeTo`: how far apart the sides are. */
export const distance = (): Formatter => ({
  name: "distance",
  describe({ operator, first, second, operands: [, , given] }) {
    const isCloseTo = operator === "closeTo" && !isProxy(first) && !isProxy(second);
    const gap = isCloseTo ? distanceBetween(first, second) : undefined;
    if (!gap || Number.isNaN(gap.distance)) return undefined;
    const tolerance = typeof given === "number" ? given : gap.tolerance;
    const rounded = Number(gap.distance.toPrecision(6));
    // Rounding must not carry the distance to the other side of the tolerance.
    const shown = rounded < tolerance === gap.distance < tolerance ? rounded : gap.distance;
    return `They are ${shown}${gap.unit} apart, and the tolerance is ${tolerance}${gap.unit}.`;
  },
});
