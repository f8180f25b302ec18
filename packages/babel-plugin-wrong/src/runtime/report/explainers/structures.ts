/** Objects, Maps, Sets, long arrays and buffers: each difference by its path. */
import { line, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { isPlain, kindOf } from "../../values/kinds";
import { Pattern } from "../../values/patterns";
import { differs } from "../claim";
import { comparerFor, differencesOf, wantedBy, type Difference } from "../compare";
import { DifferenceLines, MOST_DIFFERENCES } from "../layout";
import { namesOf, type Explainer } from "./explainer";

/** A longer name is not repeated before each path. */
const SHORT_NAME = 24;

const NONE_NOW =
  "Their contents are equal now. One may have changed since, or a getter answers otherwise.";

export const structures: Explainer = (decision, printer, next) => {
  if (!differs(decision)) return undefined;
  const { found, wanted, relation } = decision;
  const [first, second] = [found.value, wanted.value];
  if (!isObject(first) || !isObject(second)) return undefined;
  const comparer = comparerFor(relation, printer);
  const root = { path: undefined, first, second: wantedBy(relation, second) };
  let differences = differencesOf(root, comparer, printer, MOST_DIFFERENCES);
  const [one] = differences;
  if (!one) return comparer.isQuiet ? undefined : [...next(), line(NONE_NOW)];
  if (!one.path && !one.finding && one.first === first) {
    const mayMatch = relation.isHelper && isPlain(second) && Object.keys(second).length > 0;
    if (!mayMatch || !comparer.equal(first, Pattern.of(second))) return undefined;
    differences = [{ ...one, finding: { of: "class" } }];
  }

  const names = namesOf(decision);
  const isShort = (name = ""): boolean => name.length <= SHORT_NAME;
  const areShort = isShort(names.first) && isShort(names.second);
  const short = areShort ? names : { first: isShort(names.first) ? names.first : "" };
  const lines = new DifferenceLines(short, first, comparer, printer);
  const item = lines.itemOf(differences);
  return [...lines.of(differences), ...item, ...(relation.isPattern ? [] : remedyFor(differences))];
};

/** `matches` ignores the class of what a plain object is compared with. */
function remedyFor(differences: Difference[]): Line[] {
  if (differences.some(({ finding }) => finding?.of !== "class")) return [];
  const arePlain = (row: "first" | "second"): boolean =>
    differences.every((each) => kindOf(each[row]) === "array" || isPlain(each[row] as object));
  const remedy = "Nothing else differs. To ignore the class, use matches(instance, plainObject).";
  return arePlain("first") || arePlain("second") ? [line(remedy)] : [];
}
