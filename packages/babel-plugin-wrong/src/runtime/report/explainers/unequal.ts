/** Two values that differ as wholes, side by side. */
import { isObject } from "../../shared/platform";
import { differs } from "../claim";
import { NO_NAMES, twoValues, withReason, withSuggestion } from "../layout";
import { namesOf, type Explainer } from "./explainer";

/** A name and two objects share a line only if each is this short. */
const SHORT = 20;

export const unequal: Explainer = (decision, printer, next) => {
  if (!differs(decision)) return undefined;
  const { found, wanted, part } = decision;
  const [a, b] = [found.value, wanted.value];
  // Against a number, a boolean, `null` or `undefined`, the headline and one line say it all.
  const isSimple = wanted.isSaid && found.isWhole && typeof b !== "string" && !isObject(b);
  if (isSimple || (found.isSaid && wanted.isSaid)) return withReason(next(), a, b, printer);

  const names = namesOf(decision);
  // Of several comparisons, the reader needs to know which this is.
  const isAlone = part?.parent?.kind !== "&&" && part?.parent?.kind !== "||" && !decision.calls[0];
  const isShort = (value: unknown): boolean => printer.whole(value, SHORT) !== undefined;
  const isWide =
    isObject(b) && (found.label.length > SHORT || (isObject(a) && ![a, b].every(isShort)));
  const isStacked = isAlone && !names.second && (typeof a === "string" || isWide);
  return withSuggestion(
    twoValues(isStacked ? NO_NAMES : names, a, b, printer),
    found.part,
    printer,
  );
};
