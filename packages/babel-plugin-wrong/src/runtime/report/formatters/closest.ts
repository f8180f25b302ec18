/** For a search that found nothing: the item that came closest, and how it differs. */
import { line, type Line } from "../../shared/lines";
import type { Printer } from "../print/printer";
import { Differences } from "./differences";
import { readQuietly } from "./unequal";

export interface Search {
  items: readonly unknown[];
  wanted: unknown;
  operator: "equal" | "matches" | "===";
  /** Keys that lead from each item to the value that was compared. */
  pick?: readonly PropertyKey[];
}

export function describeClosest({ items, wanted, pick = [] }: Search, printer: Printer): Line[] {
  let [closest, fewest] = [-1, Infinity];
  items.forEach((item, index) => {
    const value = pick.reduce((from, key) => readQuietly(Object(from) as object, key), item);
    const count = [...new Differences(() => false).between(value, wanted)].length;
    if (count < fewest) [closest, fewest] = [index, count];
  });
  return closest < 0 ? [] : [line(`Closest is [${closest}]: ${printer.line(items[closest], 80)}`)];
}
