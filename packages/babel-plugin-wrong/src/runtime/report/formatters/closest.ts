/** For a search that found nothing: the item that came closest, and how it differs. */
import type { Formatter } from "../../shared/formatter";
import { line, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { traitsOf } from "../../values/classes";
import type { Comparer } from "../../values/comparer";
import { isIterable, isUsedUpByReading, limitFor, take as takeItems } from "../../values/iterables";
import { isWildcard } from "../../values/patterns";
import type { Printer } from "../print/printer";
import { closestIn, nearness } from "./likeness";
import { differencesFor, listDifferences, take } from "./paths";
import type { Path } from "./places";
import { comparerFor, wantedBy } from "./unequal";
import { AT_A_GLANCE, FOUND_AND_WANTED } from "./wording";

export interface Search {
  items: readonly unknown[];
  wanted: unknown;
  operator: "equal" | "matches" | "===";
  /** Keys that lead from each item to the value that was compared. */
  pick?: readonly PropertyKey[];
}

const MOST_DIFFERENCES = 5;
const ITEM_ROOM = 70;
/** Two texts are worth setting side by side when this much of them is the same. */
const ALIKE = 0.5;

/** For `contains`. Under `deny` it says where the item is. */
export const closest = (printer: Printer): Formatter => ({
  name: "closest",
  describe({ operator, first, second: wanted, result, operands }) {
    // `node.contains(child)` and `classList.contains(name)` are methods, and another matter.
    if (operator !== "contains" || operands.length !== 2 || !isObject(first)) return undefined;
    const isMethod = "contains" in first && !traitsOf(first).isCollection;
    if (isMethod || !isIterable(first) || isUsedUpByReading(first)) return undefined;
    const items = Array.isArray(first) ? first : takeItems(first, limitFor(first));
    const search = { items, wanted, operator: "equal" } as const;
    return result ? describeFound(search, printer) : describeClosest(search, printer);
  },
});

function describeFound({ items, wanted, operator }: Search, printer: Printer): Line[] {
  if (printer.whole(items, AT_A_GLANCE)) return [];
  const comparer = comparerFor(operator, printer);
  const index = items.findIndex((item) => comparer.equal(item, wanted));
  return index < 0 ? [] : [itemLine("It is at", index, items[index], printer)];
}

export function describeClosest(search: Search, printer: Printer): Line[] {
  const { items, operator, pick = [] } = search;
  const comparer = comparerFor(operator, printer);
  const wanted = wantedBy(operator, search.wanted);
  const pickFrom = (item: unknown): unknown =>
    pick.reduce((from, key) => follow(from, key, comparer), item);
  const index = closestIn(items, wanted, comparer, pickFrom);
  if (index === undefined) return [];

  const item = comparer.read(items, index);
  const found = pickFrom(item);
  if (!isObject(found) && !isWorthTelling(found, wanted, items, printer)) return [];
  const path = pick.reduce<Path | undefined>(
    (parent, property) => ({ parent, step: { property } }),
    undefined,
  );
  const walk = differencesFor(comparer, printer).between(found, wanted, path);
  const differences = take(walk, printer, MOST_DIFFERENCES);
  const heading = itemLine("Closest is", index, item, printer);
  if (differences.length === 0) {
    const why = "  Its contents are equal, but === asks for the same object. Use equal(a, b).";
    return operator === "===" && isObject(found) ? [heading, line(why)] : [];
  }
  const [only] = differences;
  // The claim's parts show a collection of one item well enough.
  const opening =
    items.length === 1 ? line("Its one item, ", ["part", "[0]"], ", differs:") : heading;
  const lines = listDifferences(differences, FOUND_AND_WANTED, printer, MOST_DIFFERENCES);
  const isWhole = !only!.path && !only!.finding && only!.first === found;
  // The heading has shown the item, and the claim's parts show what was wanted.
  return isWhole && lines.length === 1 ? [heading] : [opening, ...lines];
}

const follow = (from: unknown, key: PropertyKey, comparer: Comparer): unknown =>
  isObject(from) ? comparer.read(from, key) : undefined;

function isWorthTelling(
  found: unknown,
  wanted: unknown,
  items: readonly unknown[],
  printer: Printer,
): boolean {
  if (isWildcard(wanted)) return false;
  const isOfType = typeof found === typeof wanted;
  if (isOfType && printer.whole(items, AT_A_GLANCE)) return false;
  return (
    (isOfType && typeof found === "number") || nearness(found, wanted) >= (isOfType ? ALIKE : 1)
  );
}

const itemLine = (words: string, index: number, item: unknown, printer: Printer): Line =>
  line(`${words} `, ["part", `[${index}]`], ": ", [
    "first",
    printer.abridge(item, ITEM_ROOM).document.flat,
  ]);
