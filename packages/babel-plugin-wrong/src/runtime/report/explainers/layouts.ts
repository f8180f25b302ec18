/** The `diff` setting: one layout for any two sides, in place of the one that suits them. */
import { line } from "../../shared/lines";
import { differs } from "../claim";
import { highlight } from "../compare";
import { labelsOf, lineDiff, NO_NAMES, stack } from "../layout";
import { layOut } from "../print";
import { namesOf, type Explainer } from "./explainer";

const ROOM = { line: 800, diff: 20_000 };

export const layouts: Explainer = (decision, printer) => {
  const { diff } = printer.settings;
  if (diff === "auto" || !differs(decision)) return undefined;
  const [a, b] = [decision.found, decision.wanted].map(({ value }) => {
    if (diff !== "diff") return printer.line(value, ROOM.line, { decides: true });
    if (typeof value === "string" && !printer.environment.isIn(value)) return value;
    return layOut(printer.document(value, ROOM.diff, { decides: true }), 0, "", 0).join("\n");
  }) as [string, string];
  if (a === b) return undefined;

  const names = namesOf(decision).second ? namesOf(decision) : NO_NAMES;
  if (diff === "diff") return lineDiff(names, a, b, printer);
  const [rows, labels] = [highlight(a, b), labelsOf(names)];
  if (diff === "newline") return stack(names, rows);
  const [first, second] = [labels.first, labels.second].map((label) =>
    label
      .map(([, text]) => text)
      .join("")
      .trimStart(),
  );
  return [line(first!, ...rows.first, ", ", second!, ...rows.second)];
};
