/** The text that stands above the parts: how two sides differ, or what came nearest. */
import type { Comparison } from "../shared/formatter";
import type { Line } from "../shared/lines";
import { decisionsOf, type Decision } from "./claim/deciding";
import { partsIn } from "./claim/members";
import { calledName, type Part } from "./claim/parts";
import type { Reading } from "./claim/reading";
import { failedSearchIn } from "./claim/searches";
import { describe } from "./formatters";
import { describeClosest } from "./formatters/closest";
import { readsGetters } from "./formatters/unequal";
import { describeNearest } from "./nearest";
import { describeTextAmong } from "./nearest/text-among";
import type { Printer } from "./print/printer";

export function describeDecisions(
  reading: Reading,
  decisions: Decision[],
  printer: Printer,
): Line[] {
  const comparisons = decisions.flatMap(({ comparison }) => comparison ?? []);
  const described = describeComparisons(comparisons, printer);
  if (described.length > 0) return described;

  const { thrown } = reading;
  const roots = thrown ? (thrown.part ? [thrown.part] : []) : decisions.map(({ part }) => part);
  const missed = describeComparisons(roots.flatMap(partsIn).flatMap(missedIndexOf), printer);
  if (missed.length > 0) return missed;

  const search = roots.map(failedSearchIn).findLast(Boolean);
  if (!search || printer.environment.isIn(search.items)) return [];
  const { operator } = search;
  const closest = (): Line[] | undefined =>
    operator === "includes"
      ? describeTextAmong(search, printer)
      : describeClosest({ ...search, operator }, printer);
  return printer.ask({ name: "closest" }, closest) ?? [];
}

/** An `indexOf` that gave -1 is an `includes` that was false. */
function missedIndexOf(part: Part): Comparison[] {
  if (part.kind !== "call" || part.value !== -1 || calledName(part) !== "indexOf") return [];
  return decisionsOf(part, false).flatMap(({ comparison }) =>
    comparison ? { ...comparison, operator: "includes" } : [],
  );
}

export function describeComparisons(comparisons: Comparison[], printer: Printer): Line[] {
  const mayRead = comparisons.length > 0 && comparisons.every(readsGetters);
  const described = printer.withGetters(mayRead, () => describe(comparisons, printer));
  if (described.length > 0) return described;
  for (const comparison of comparisons.toReversed().slice(0, 10)) {
    const lines = printer.ask({ name: "nearest" }, () => describeNearest(comparison, printer));
    if (lines?.length) return lines;
  }
  return [];
}
