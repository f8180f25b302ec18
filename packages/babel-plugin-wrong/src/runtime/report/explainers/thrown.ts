/** A part that threw: its error, and the missing value that it was read from, if there is one. */
import { fold, LABEL_ROOM, linkBefore, restoreNames } from "../claim";
import { partLines, raisesLines, withSuggestion } from "../layout";
import type { Explainer } from "./explainer";

export const thrown: Explainer = ({ part, found, thrown: raised }, printer) => {
  if (!raised || !part) return undefined;
  const error = restoreNames(raised.error, part.site);
  const lines = raisesLines(part.parent ? found.label : "it", error, printer);
  const source = linkBefore(part);
  const isMissing = source?.ran && (source.value === null || source.value === undefined);
  const cause = isMissing ? partLines(fold(source, LABEL_ROOM), source, printer, {}) : [];
  return [...withSuggestion(lines, part, printer), ...cause];
};
