/** What Wrong's own formatters share: they describe two sides that were found to differ. */
import type { Comparison, Formatter } from "../../shared/formatter";
import { Comparer, UNSEEN } from "../../values/comparer";
import { propertyOf } from "../../values/kinds";
import type { Line } from "../../shared/lines";
import type { Printer } from "../print/printer";

export const BY_IDENTITY = new Set(["===", "==", "!==", "!=", "is"]);
const BY_CONTENTS = new Set(["equal", "equals", "isEqual", "isDeepStrictEqual"]);

type Describe = (comparison: Comparison, printer: Printer) => Iterable<Line> | undefined;

/** Makes a formatter that is asked only when a test of equality found a difference. */
export function forUnequal(name: string, describe: Describe): (printer: Printer) => Formatter {
  return (printer) => ({
    name,
    describe(comparison) {
      const { operator, result } = comparison;
      const isEquality = BY_IDENTITY.has(operator) || BY_CONTENTS.has(operator);
      const differs = result === operator.startsWith("!");
      return isEquality && differs ? describe(comparison, printer) : undefined;
    },
  });
}

/** A property's value, or `UNSEEN` if it takes a getter to know. */
export function readQuietly(object: object, key: PropertyKey): unknown {
  const property = propertyOf(object, key);
  return !property || "value" in property ? property?.value : UNSEEN;
}

export const quietComparer = (): Comparer => new Comparer(readQuietly);
