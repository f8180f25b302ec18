/** Short arrays: both rows, aligned by what they have in common, with `^` under each difference. */
import { diffArrays } from "diff/lib/diff/array.js";
import { isObject, isProxy } from "../../shared/platform";
import { UNSEEN, type Comparer } from "../../values/comparer";
import { haveSameClass } from "../../values/kinds";
import { aligned, line, type Span } from "../../shared/lines";
import { widthOf } from "../measure";
import type { Printer } from "../print/printer";
import { comparerFor, forUnequal } from "./unequal";
import { highlight, pairStretches, type Side } from "./highlight";
import { differencesFor, take } from "./paths";
import type { Difference } from "./places";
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

export const arrays = forUnequal("arrays", ({ operator, first, second }, printer) => {
  const comparer = comparerFor(operator, printer);
  const [a, b] = [cellsOf(first, comparer, printer), cellsOf(second, comparer, printer)];
  if (!a || !b || !haveSameClass(first as object, second as object)) return undefined;
  // The columns are compared as by `equal`.
  if (operator === "matches" && b.some(({ value }) => isObject(value))) return undefined;
  const found = take(
    differencesFor(comparer, printer).between(first, second),
    printer,
    2 * LONGEST,
  );
  if (!found.every(isOfWholeItem)) return undefined;
  const isReordering = found[0]?.finding?.of === "order" && found.length === 1;
  const columns = isReordering ? columnsInPlace(a, b, comparer) : columnsOf(a, b, comparer);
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
    line(isReordering ? "Arrays differ only in order:" : "Arrays differ:"),
    ...labelled({ first: row("first", columns, widths), second: row("second", columns, widths) }),
    aligned(" ".repeat(LABELS.first.length + 1), ["error", carets.join("").trimEnd()]),
  ];
});

/** A difference inside an item, or in another property, is better told by its path. */
function isOfWholeItem({ path, finding }: Difference): boolean {
  if (!path) return finding?.of === "order";
  const isItem = !path.parent && "property" in path.step && typeof path.step.property === "number";
  return isItem && (!finding || finding.of === "run");
}

const columnsInPlace = (first: Cell[], second: Cell[], comparer: Comparer): Column[] =>
  first.map(({ value, text }, index) => ({
    isSame: comparer.equal(value, second[index]!.value),
    first: text,
    second: second[index]!.text,
  }));

/** Nothing for an array that is long, sparse, or has an element that cannot be shown whole. */
function cellsOf(array: unknown, comparer: Comparer, printer: Printer): Cell[] | undefined {
  if ((comparer.isQuiet && isProxy(array)) || !Array.isArray(array) || array.length > LONGEST)
    return undefined;
  const cells: Cell[] = [];
  for (let index = 0; index < array.length; index++) {
    const value = comparer.read(array, index);
    if (value === UNSEEN || isProxy(value) || !Object.hasOwn(array, index)) return undefined;
    const text = printer.whole(value, printer.settings.width);
    if (text === undefined) return undefined;
    cells.push({ value, text });
  }
  return cells;
}

function columnsOf(first: Cell[], second: Cell[], comparer: Comparer): Column[] {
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
