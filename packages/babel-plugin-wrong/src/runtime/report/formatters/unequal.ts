/** What Wrong's own formatters share: they describe two sides that were found to differ. */
import type { Comparison, Formatter } from "../../shared/formatter";
import type { Line } from "../../shared/lines";
import { Comparer } from "../../values/comparer";
import { Pattern } from "../../values/patterns";
import type { Printer } from "../print/printer";

export const BY_IDENTITY = new Set(["===", "==", "!==", "!=", "is"]);
const BY_CONTENTS = new Set(["equal", "equals", "isEqual", "isDeepStrictEqual"]);

type Describe = (comparison: Comparison, printer: Printer) => Iterable<Line> | undefined;

/** Makes a formatter that is asked only when a test of equality found a difference. */
export function forUnequal(name: string, describe: Describe): (printer: Printer) => Formatter {
  return (printer) => ({
    name,
    describe: (comparison) =>
      foundUnequal(comparison) ? describe(comparison, printer) : undefined,
  });
}

function foundUnequal({ operator, result, first, second }: Comparison): boolean {
  if (result !== operator.startsWith("!")) return false;
  // `element.matches("a")` is another function.
  if (operator === "matches") return typeof second !== "string" || typeof first !== "object";
  return BY_IDENTITY.has(operator) || BY_CONTENTS.has(operator);
}

export const quietComparer = (): Comparer => new Comparer({ isQuiet: true });

/** Wrong's own helpers have run the values' getters and traps, so their reports may do so again. */
export function comparerFor(operator: string, printer: Printer): Comparer {
  const isOwn = operator === "equal" || operator === "matches";
  return isOwn ? new Comparer({ testers: printer.context.testers }) : quietComparer();
}

/** The second side, as the operator takes it. */
export const wantedBy = (operator: string, second: unknown): unknown =>
  operator === "matches" ? Pattern.of(second) : second;
