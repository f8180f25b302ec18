/** A part that threw: its error, and the missing value that it was read from, if there is one. */
import { line, type Line } from "../../shared/lines";
import { fold, LABEL_ROOM, missingBefore, restoreNames, type Decision, type Part } from "../claim";
import { suggestionFor } from "../compare";
import { partLines, raisesLines, withSuggestion } from "../layout";
import type { Printer } from "../print";
import type { Explainer } from "./explainer";

export const thrown: Explainer = ({ part, found, thrown: raised }, printer) => {
  if (!raised || !part) return undefined;
  const error = restoreNames(raised.error, part.site);
  const lines = raisesLines(part.parent ? found.label : "it", error, printer);
  return [...withSuggestion(lines, part, printer), ...missingLines(part, printer)];
};

/** The same answer, for a reader who has the error already. */
export function causeOf({ part }: Decision, printer: Printer): Line[] {
  const suggestion = suggestionFor(part!, printer);
  return [...(suggestion ? [line(suggestion)] : []), ...missingLines(part!, printer)];
}

function missingLines(part: Part, printer: Printer): Line[] {
  const source = missingBefore(part);
  return source ? partLines(fold(source, LABEL_ROOM), source, printer, {}) : [];
}
