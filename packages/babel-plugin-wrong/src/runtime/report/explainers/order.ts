/** For `<` and its kin: sides that were ordered as text, where a reader would expect numbers. */
import { line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { isCompared } from "../claim";
import type { Explainer } from "./explainer";

export const order: Explainer = (decision, printer, next) => {
  if (!isCompared(decision, "order")) return undefined;
  const sides = [decision.found.value, decision.wanted.value];
  // The comparison has run these methods already.
  const [a, b] = sides.map((side) =>
    isObject(side) && !isProxy(side) ? printer.timeLimit.attempt(() => primitiveOf(side)) : side,
  );
  if (typeof a !== "string" || typeof b !== "string") return undefined;
  if (!sides.some(isObject) && Number.isNaN(Number(a) + Number(b))) return undefined;
  return [...next(), line("They were compared as text, letter by letter, and not as numbers.")];
};

function primitiveOf(value: object): unknown {
  const convert = (value as { [Symbol.toPrimitive]?: (hint: string) => unknown })[
    Symbol.toPrimitive
  ];
  const primitive: unknown = convert ? convert.call(value, "number") : value.valueOf();
  return isObject(primitive) ? value.toString() : primitive;
}
