/** Short arrays: both rows, aligned by what they have in common, with `^` under each difference. */
import { diffArrays } from "diff/lib/diff/array.js";
import { isProxy } from "../../shared/platform";
import { UNSEEN } from "../../values/comparer";
import { haveSameClass } from "../../values/kinds";
import { aligned, line, type Span } from "../../shared/lines";
import { widthOf } from "../measure";
import type { Printer } from "../print/printer";
import { forUnequal, quietComparer, readQuietly } from "./unequal";
import { highlight, pairStretches, type Side } from "./highlight";
import { labelled, LABELS } from "./windows";

const LONGEST = 30;

interface Cell {
  value: unknown;
  text: string;
}

/** A side has no text where only the other has an element. */
interface Column extends Partial<Record<Side, string>> {
  isSame: boolean;
}

export const arrays = forUnequal("arrays", ({ first, second }, printer) => {
  const [a, b] = [cellsOf(first, printer), cellsOf(second, printer)];
  if (!a || !b || !haveSameClass(first as object, second as object)) return undefined;
  const columns = columnsOf(a, b);
  const differing = columns.filter(({ isSame }) => !isSame);
  if (differing.length === 0 || differing.some((each) => each.first === each.second))
    return undefined;

  const widths = columns.map((each) =>
    Math.max(widthOf(each.first ?? ""), widthOf(each.second ?? "")),
  );
  const total = widths.reduce((sum, width) => sum + width + 2, LABELS.first.length);
  if (total > printer.settings.width) return undefined;

  const carets = columns.map(({ isSame }, index) => (isSame ? "" : "^").padEnd(widths[index]! + 2));
  return [
    line("Arrays differ:"),
    ...labelled({ first: row("first", columns, widths), second: row("second", columns, widths) }),
    aligned(" ".repeat(LABELS.first.length + 1), ["error", carets.join("").trimEnd()]),
  ];
});

/** Nothing for an array that is long, sparse, or has an element that cannot be shown whole. */
function cellsOf(array: unknown, printer: Printer): Cell[] | undefined {
  if (isProxy(array) || !Array.isArray(array) || array.length > LONGEST) return undefined;
  const cells: Cell[] = [];
  for (let index = 0; index < array.length; index++) {
    const value = readQuietly(array, index);
    if (value === UNSEEN || isProxy(value) || !Object.hasOwn(array, index)) return undefined;
    const text = printer.whole(value, printer.settings.width);
    if (text === undefined) return undefined;
    cells.push({ value, text });
  }
  return cells;
}

function columnsOf(first: Cell[], second: Cell[]): Column[] {
  const comparer = quietComparer();
  const comparator = (a: Cell, b: Cell): boolean => comparer.equal(a.value, b.value);
  const taken = { first: 0, second: 0 };
  return pairStretches(diffArrays(first, second, { comparator })).flatMap((stretch) =>
    Array.from({ length: Math.max(stretch.first.length, stretch.second.length) }, (_, index) => ({
      isSame: stretch.isSame,
      // A matcher is the same as its partner, but does not print like it.
      first: stretch.first[index] && first[taken.first++]!.text,
      second: stretch.second[index] && second[taken.second++]!.text,
    })),
  );
}

function row(side: Side, columns: Column[], widths: number[]): Span[] {
  const last = columns.findLastIndex((column) => column[side] !== undefined);
  const cells = columns.flatMap((column, index): Span[] => {
    const text = column[side] ?? "";
    const spans: Span[] = column.isSame
      ? [[side, text]]
      : highlight(column.first ?? "", column.second ?? "")[side];
    const comma = text && index < last ? ", " : index < columns.length - 1 ? "  " : "";
    return [...spans, [side, " ".repeat(widths[index]! - widthOf(text)) + comma]];
  });
  return [[side, "["], ...cells, [side, "]"]];
}
