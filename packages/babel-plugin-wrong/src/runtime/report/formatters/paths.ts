/** Objects, Maps, Sets, long arrays and buffers: each difference by its path, with both values. */
import { indent, line, type Line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import type { Comparer } from "../../values/comparer";
import { isPlain, kindOf } from "../../values/kinds";
import { isWildcard, Pattern } from "../../values/patterns";
import type { Printer } from "../print/printer";
import { Differences } from "./differences";
import type { Difference } from "./places";
import { windowRoom } from "./strings";
import { comparerFor, forUnequal, wantedBy } from "./unequal";
import { labelled, windows } from "./windows";
import { classesOf, describeDifference, FIRST_AND_SECOND, type Voice } from "./wording";

const MOST_DIFFERENCES = 10;
/** A longer printed form may bury what differs. */
const SHORT_FORM = 100;

export const paths = forUnequal("paths", ({ operator, first, second }, printer) => {
  if (!isObject(first) || !isObject(second)) return undefined;
  const comparer = comparerFor(operator, printer);
  const found = take(
    differencesFor(comparer, printer).between(first, wantedBy(operator, second)),
    printer,
  );
  const [one] = found;
  if (!one) return comparer.isQuiet ? undefined : [line(NONE_NOW)];
  if (!one.path && !one.finding && one.first === first) {
    const isPattern = operator === "equal" && isPlain(second) && Object.keys(second).length > 0;
    if (!isPattern || !comparer.equal(first, Pattern.of(second)))
      return describeWhole(one, printer);
    return [
      line(`The classes differ: ${classesOf(one, FIRST_AND_SECOND)}.`),
      ...remedyForClasses(found),
    ];
  }

  const isClassOnly = found.every(({ finding }) => finding?.of === "class");
  const remedy = isClassOnly && operator !== "matches" ? remedyForClasses(found) : [];
  if (isClassOnly && found.length === 1 && !one.path) {
    return [line(`Only the class differs: ${classesOf(one, FIRST_AND_SECOND)}.`), ...remedy];
  }
  return [line("Differences:"), ...listDifferences(found, FIRST_AND_SECOND, printer), ...remedy];
});

const NONE_NOW =
  "Their contents are equal now. One may have changed since, or a getter answers otherwise.";

export function differencesFor(comparer: Comparer, printer: Printer): Differences {
  const { environment } = printer;
  const formsOf = (a: object, b: object): (string | undefined)[] =>
    // Fields that tell two such forms apart follow in braces.
    [a, b].map((each) => printer.whole(each, SHORT_FORM)?.split(" { ")[0]);
  return new Differences(comparer, {
    isSecret(value) {
      if (kindOf(value) !== "object") return false;
      return environment.isIn(isProxy(value) && isPlain(value) ? shallowCopy(value) : value);
    },
    areBestWhole(a, b) {
      if (isPlain(a) || !printer.hasOwnText(a) || !printer.hasOwnText(b)) return false;
      const [one, other] = formsOf(a, b);
      return one !== undefined && other !== undefined && one !== other;
    },
  });
}

function shallowCopy(proxy: object): object {
  try {
    return { ...proxy };
  } catch {
    return {};
  }
}

/** As many as a report shows, and one more if there are more. */
export function take(
  differences: Iterable<Difference>,
  printer: Printer,
  most = MOST_DIFFERENCES,
): Difference[] {
  const taken: Difference[] = [];
  for (const each of differences) if (taken.push(each) > printer.room(most)) break;
  return taken;
}

export function listDifferences(
  found: Difference[],
  voice: Voice,
  printer: Printer,
  most = MOST_DIFFERENCES,
): Line[] {
  const shown = found.slice(0, printer.room(most));
  const lines = printer.consistently(() =>
    shown.flatMap((each) => describeDifference(each, voice, printer)),
  );
  if (shown.length < found.length) {
    printer.hasCut = true;
    lines.push(line(["note", "... and more"]));
  }
  return lines.map((each) => indent("  ", each));
}

/** `matches` ignores the class of what a plain object is compared with. */
function remedyForClasses(found: Difference[]): Line[] {
  const arePlain = (side: "first" | "second"): boolean =>
    found.every((each) => kindOf(each[side]) === "array" || isPlain(each[side] as object));
  if (!arePlain("first") && !arePlain("second")) return [];
  const sides = arePlain("second") ? "first, second" : "second, first";
  return [line(`To ignore the class, use matches(${sides}).`)];
}

/** Sides with no places inside, such as two URLs, need help only if they are long. */
function describeWhole({ first, second }: Difference, printer: Printer): Line[] {
  if (isWildcard(first) || isWildcard(second)) return [];
  const [a, b] = [printer.whole(first, 10_000), printer.whole(second, 10_000)];
  if (!a || !b || a === b || a.slice(0, 2) !== b.slice(0, 2) || a.length < 20) return [];
  const room = windowRoom(printer.settings.width);
  return [line("They differ:"), ...labelled(windows(a, b, { room, show: String, quote: "" }))];
}
