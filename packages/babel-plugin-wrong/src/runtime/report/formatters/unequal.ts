/** What Wrong's own formatters share: they describe two sides that were found to differ. */
import type { Comparison, Formatter } from "../../shared/formatter";
import type { Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { Comparer } from "../../values/comparer";
import { dataOf } from "../../values/kinds";
import { Pattern } from "../../values/patterns";
import type { Printer } from "../print/printer";

export const BY_IDENTITY = new Set(["===", "==", "!==", "!=", "is"]);
const BY_CONTENTS = new Set(["equal", "equals", "isEqual", "isDeepStrictEqual", "matches"]);
const HELPERS = new Set(["equal", "matches", "contains"]);

type Describe = (comparison: Comparison, printer: Printer) => Iterable<Line> | undefined;

/** Makes a formatter that is asked only when a test of equality found a difference. */
export function forUnequal(name: string, describe: Describe): (printer: Printer) => Formatter {
  return (printer) => ({
    name,
    describe(comparison) {
      const operator = isMethod(comparison)
        ? METHODS.get(comparison.operator)
        : comparison.operator;
      const isEquality = operator && (BY_IDENTITY.has(operator) || BY_CONTENTS.has(operator));
      const differs = isEquality && comparison.result === operator.startsWith("!");
      return differs ? describe({ ...comparison, operator }, printer) : undefined;
    },
  });
}

/** A method may share its name with a helper. `a.equal(b)` still tests equality; `rule.matches(b)` does not. */
const METHODS = new Map([["equal", "equals"]]);

const isMethod = ({ operator, first }: Comparison): boolean =>
  HELPERS.has(operator) && isObject(first) && typeof dataOf(first, operator) === "function";

/**
 * True for a comparison that has run the getters and traps of its operands, so that they may be
 * printed through those. `matches` has run only the ones that its pattern names.
 */
export const readsGetters = (comparison: Comparison): boolean =>
  (comparison.operator === "equal" || comparison.operator === "contains") && !isMethod(comparison);

export const quietComparer = (): Comparer => new Comparer({ isQuiet: true });

/** Wrong's own helpers have run the values' getters and traps, so their reports may do so again. */
export function comparerFor(operator: string, printer: Printer): Comparer {
  const isOwn = operator === "equal" || operator === "matches";
  return isOwn ? new Comparer({ testers: printer.context.testers }) : quietComparer();
}

/** The second side, as the operator takes it. */
export const wantedBy = (operator: string, second: unknown): unknown =>
  operator === "matches" ? Pattern.of(second) : second;
