import { misuse, typeName } from "../shared/error";
import { distanceBetween, isTolerance } from "../values/distance";

/** True when the distance is strictly below the tolerance: 0.001, or 1 millisecond for Dates. */
export function closeTo(first: number, second: number, tolerance?: number): boolean;
export function closeTo(first: Date, second: Date, milliseconds?: number): boolean;
export function closeTo(first: unknown, second: unknown, tolerance?: unknown): boolean {
  const gap = distanceBetween(first, second);
  if (!gap) {
    const found = `${typeName(first)} and ${typeName(second)}`;
    throw misuse(closeTo, `closeTo compares two numbers or two Dates, not ${found}.`);
  }
  if (!isTolerance(tolerance)) {
    throw misuse(closeTo, "The tolerance of closeTo must be a number above 0. For none, use ===.");
  }
  return gap.distance < (tolerance ?? gap.tolerance);
}
