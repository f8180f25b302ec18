/** For `<` and its kin: sides that were ordered as text, where a reader would expect numbers. */
import { line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { isCompared } from "../claim";
import type { Printer } from "../print";
import type { Explainer } from "./explainer";

export const order: Explainer = (decision, printer, next) => {
  if (!isCompared(decision, "order")) return undefined;
  const { operator, first, second, result } = decision.comparison;
  const [a, b] = [numeralOf(first, printer), numeralOf(second, printer)];
  if (a === undefined || b === undefined) return undefined;
  const holds = <Side>(x: Side, y: Side): boolean =>
    x === y ? operator.endsWith("=") : x < y === operator.startsWith("<");
  // Asking an object what it was compared as would run its code again. The result tells.
  const isTold = holds(a, b) === result && holds(Number(a), Number(b)) !== result;
  if ((isObject(first) || isObject(second)) && !isTold) return undefined;
  return [...next(), line("They were compared as text, letter by letter, and not as numbers.")];
};

/** The digits of `"9.5"`, and of an object that prints as `[9.5]`, `Big "9.5"` or `Decimal(9.5)`. */
function numeralOf(value: unknown, printer: Printer): string | undefined {
  if (typeof value === "string") return Number.isNaN(Number(value)) ? undefined : value;
  const text = isObject(value) ? printer.whole(value, 200) : undefined;
  return /^[^\d-]*(-?[\d.]+)\D*$/.exec(text ?? "")?.[1];
}
