import { kindOf } from "./kinds";

/** The distance between two numbers or two Dates, and the default tolerance for it. */
export function distanceBetween(
  first: unknown,
  second: unknown,
): { distance: number; tolerance: number; unit: string } | undefined {
  if (typeof first === "number" && typeof second === "number") {
    // Infinity - Infinity is NaN.
    return {
      distance: first === second ? 0 : Math.abs(first - second),
      tolerance: 0.001,
      unit: "",
    };
  }
  if (kindOf(first) !== "date" || kindOf(second) !== "date") return undefined;
  const { getTime } = Date.prototype;
  const distance = Math.abs(getTime.call(first) - getTime.call(second));
  return { distance, tolerance: 1, unit: " ms" };
}

/** True for what `closeTo` accepts as its third argument. */
export const isTolerance = (value: unknown): value is number | undefined =>
  value === undefined || (typeof value === "number" && value > 0);
