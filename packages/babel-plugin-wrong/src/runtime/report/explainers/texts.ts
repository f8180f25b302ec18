/** For `includes`, `startsWith` and `endsWith` on a text: what came nearest, or where it is. */
import { line } from "../../shared/lines";
import { isCompared } from "../claim";
import { nearestRange, nearness } from "../compare";
import { lookAlikes, nearText, placeIn, placeLine, rowRoom, slightDifference } from "../layout";
import { AT_A_GLANCE, type Explainer } from "./explainer";

export const texts: Explainer = (decision, printer, next) => {
  if (!isCompared(decision, "search")) return undefined;
  const [text, sought] = [decision.found.value, decision.wanted.value];
  if (typeof text !== "string" || typeof sought !== "string") return undefined;
  if (printer.environment.isIn(text)) return undefined;
  const { holds, comparison } = decision;
  const edge = { startsWith: "start", endsWith: "end" }[comparison.operator];
  const isShort = text.length <= AT_A_GLANCE;
  const start = edge === "end" ? text.lastIndexOf(sought) : text.indexOf(sought);
  if (start >= 0) {
    if (holds && (isShort || sought === "")) return undefined;
    const range = { start, end: start + sought.length };
    if (!holds || text.length > rowRoom(printer))
      return [placeLine("It is at", text, range, holds ? "" : `, not at the ${edge}`)];
    return [...next(), line(`It is at ${placeIn(text, start)}.`)];
  }
  if (holds) return undefined;

  const length = Math.min(sought.length, text.length);
  const from = edge === "end" ? text.length - length : 0;
  const range = edge ? { start: from, end: from + length } : nearestRange(text, sought);
  if (!range) return undefined;
  // A short text shows a miss by itself, unless the eye could pass over the difference.
  const found = text.slice(range.start, range.end);
  const isPlain =
    isShort || (edge && text.length <= rowRoom(printer) && nearness(found, sought) < 0.5);
  if (isPlain && !slightDifference(found, sought) && !lookAlikes(found, sought)[0]) return;
  return nearText(
    text,
    sought,
    range,
    printer,
    edge && text.length > rowRoom(printer) ? `This is how the text ${edge}s` : undefined,
  );
};
