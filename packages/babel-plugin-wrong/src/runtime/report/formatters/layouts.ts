/** The `diff` setting: one layout for any two sides, in place of the one that suits them. */
import { line } from "../../shared/lines";
import { layOut } from "../print/document";
import { forUnequal } from "./unequal";
import { highlight } from "./highlight";
import { lineDiff } from "./line-diff";
import { labelled } from "./windows";

const LINE_ROOM = 800;
const DIFF_ROOM = 20_000;

export const forcedLayout = forUnequal("layout", ({ first, second }, printer) => {
  const { diff } = printer.settings;
  if (diff === "auto") return undefined;
  if (diff === "diff") {
    const lines = (value: unknown): string =>
      typeof value === "string"
        ? value
        : layOut(printer.document(value, DIFF_ROOM), 0, "", 0).join("\n");
    const [a, b] = [lines(first), lines(second)];
    return a === b
      ? undefined
      : [line("They differ (- first, + second):"), ...lineDiff(a, b, printer)];
  }
  const sides = highlight(printer.line(first, LINE_ROOM), printer.line(second, LINE_ROOM));
  return diff === "newline"
    ? labelled(sides)
    : [line("first: ", ...sides.first, ", second: ", ...sides.second)];
});
