/** For a search or a test of kind: what came nearest or, when it should have found nothing, where. */
import type { Comparison } from "../../shared/formatter";
import type { Line } from "../../shared/lines";
import { isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import type { Printer } from "../print/printer";
import { describeInstance } from "./classes";
import { describeMember } from "./members";
import { describePattern } from "./patterns";
import { describeText } from "./texts";

const TEXT_SEARCHES = ["includes", "startsWith", "endsWith"] as const;

export function describeNearest(comparison: Comparison, printer: Printer): Line[] | undefined {
  const { operator, first, second, operands, result } = comparison;
  // A further argument, such as where to start, changes what was searched.
  if (
    operands.length !== 2 ||
    operands.some((each) => isProxy(each) || printer.environment.isIn(each))
  ) {
    return undefined;
  }
  const isFound = Boolean(result);
  if (operator === "instanceof") return isFound ? undefined : describeInstance(first, second);

  const [pattern, text] = operator === "test" ? [first, second] : [second, first];
  if (
    typeof text === "string" &&
    ["test", "match"].includes(operator) &&
    kindOf(pattern) === "regexp"
  ) {
    return describePattern(text, pattern as RegExp, isFound, printer);
  }
  if (typeof first === "string" && typeof second === "string") {
    const search =
      operator === "match" ? "includes" : TEXT_SEARCHES.find((each) => each === operator);
    return search && describeText(first, second, search, isFound, printer);
  }
  return describeMember(comparison, printer);
}
