/** Short arrays of like items: both rows, aligned by what they share, with `^` under each difference. */
import { line, type Span } from "../../shared/lines";
import { isProxy } from "../../shared/platform";
import { differs } from "../claim";
import { Alignment, comparerFor, highlight, type Row } from "../compare";
import { lineWidth, NO_NAMES, stack } from "../layout";
import { widthOf } from "../measure";
import { namesOf, type Explainer } from "./explainer";

const LONGEST = 30;

/** A row has no text where only the other has an item. */
type Column = Record<Row, string> & { isSame: boolean; width: number };

export const arrays: Explainer = (decision, printer) => {
  if (!differs(decision)) return undefined;
  const comparer = comparerFor(decision.relation, printer);
  const [a, b] = [decision.found.value, decision.wanted.value].map((list) => {
    if ((comparer.isQuiet && isProxy(list)) || !Array.isArray(list)) return undefined;
    // A hole or another property is better told by its path, and so is what is inside an item.
    const isShort = list.length > 0 && list.length <= LONGEST;
    const isDense = isShort && String(Object.keys(list)) === String([...list.keys()]);
    return (
      isDense && printer.whole(list, lineWidth(printer))?.[0] === "[" && comparer.itemsIn(list)
    );
  });
  if (!a || !b) return undefined;
  const alignment = new Alignment(a, b, comparer, true);
  const isReordering = alignment.isReordering();
  const pairs = isReordering ? a.map((_, at) => [at, at]) : alignment.pairs();
  const columns = pairs.map(([x = -1, y = -1]): Column => {
    const [first, second] = [
      x < 0 ? "" : printer.line(a[x], 100),
      y < 0 ? "" : printer.line(b[y], 100),
    ];
    const isSame = x >= 0 && y >= 0 && comparer.equal(a[x], b[y]);
    return { first, second, isSame, width: Math.max(widthOf(first), widthOf(second)) };
  });
  const changed = columns.filter(({ isSame }) => !isSame);
  const isInside = ({ first, second }: Column): boolean =>
    first === second || [first, second].every((text) => /[\]})]$/.test(text));
  if (changed.length === 0 || (!isReordering && changed.some(isInside))) return undefined;

  const names = namesOf(decision).second ? namesOf(decision) : NO_NAMES;
  const carets = columns.map(({ isSame, width }) => (isSame ? "" : "^").padEnd(width + 2)).join("");
  const rows = { first: rowOf("first", columns), second: rowOf("second", columns) };
  const label = Math.max(names.first.length, names.second?.length ?? 4) + 4;
  if (label + carets.length > lineWidth(printer)) return undefined;
  const hint = isReordering ? [line("They have the same items, in another order.")] : [];
  return [...stack(names, rows, ` ${carets.trimEnd()}`), ...hint];
};

function rowOf(row: Row, columns: Column[]): Span[] {
  const last = columns.findLastIndex((column) => column[row]);
  const cells = columns.flatMap((column, at): Span[] => {
    const { first, second, isSame, width, [row]: text } = column;
    const comma = text && at < last ? ", " : at < columns.length - 1 ? "  " : "";
    const padding: Span = [row, " ".repeat(width - widthOf(text)) + comma];
    return [...(isSame ? [[row, text] as Span] : highlight(first, second)[row]), padding];
  });
  return [[row, "["], ...cells, [row, "]"]];
}
