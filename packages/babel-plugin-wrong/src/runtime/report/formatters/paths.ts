/** Objects, Maps, Sets, long arrays and buffers: each difference by its path, with both values. */
import { isObject } from "../../shared/platform";
import { UNSEEN } from "../../values/comparer";
import { escapeControls } from "../../shared/escape";
import { indent, line, textOf, type Line, type Span } from "../../shared/lines";
import { shorten, widthOf } from "../measure";
import { printKey } from "../print/primitives";
import type { Printer } from "../print/printer";
import { whyUnequal } from "./alike";
import { ABSENT, Differences, type Pair, type Path } from "./differences";
import { forUnequal } from "./unequal";
import { highlight } from "./highlight";
import { lookAlikes, windowRoom } from "./strings";
import { labelled, windows } from "./windows";

const MOST_DIFFERENCES = 10;
const VALUE_ROOM = 200;
/** A longer path keeps this many steps at each end. */
const PATH_ENDS = 8;

export const paths = forUnequal("paths", function* ({ first, second }, printer) {
  if (!isObject(first) || !isObject(second)) return;
  const differences = new Differences((value) => printer.environment.isIn(value));
  let count = 0;
  for (const pair of differences.between(first, second)) {
    const isWhole = !pair.path && pair.first === first;
    if (isWhole) return yield* describeWhole(pair, printer);
    if (count === 0) yield line("Differences:");
    if (count++ === printer.room(MOST_DIFFERENCES)) {
      printer.hasCut = true;
      return yield line("  ", ["note", "... and more"]);
    }
    for (const each of describePair(pair, printer)) yield indent("  ", each);
  }
});

/** Sides with no places inside, such as two URLs, need help only if they are long. */
function describeWhole({ first, second }: Pair, printer: Printer): Line[] {
  const [a, b] = [printer.whole(first, 10_000), printer.whole(second, 10_000)];
  if (!a || !b || a === b || a.slice(0, 2) !== b.slice(0, 2) || a.length < 20) return [];
  const room = windowRoom(printer.settings.width);
  return [line("They differ:"), ...labelled(windows(a, b, { room, show: String, quote: "" }))];
}

function describePair({ path, first, second }: Pair, printer: Printer): Line[] {
  const place: Span[] = path
    ? [
        ["part", printPath(path, printer)],
        ["plain", ": "],
      ]
    : [];
  const print = (value: unknown): string =>
    value === UNSEEN ? "[Getter]" : printer.line(value, VALUE_ROOM);
  if (second === ABSENT) return [line(...place, "only first has ", ["first", print(first)])];
  if (first === ABSENT) return [line(...place, "only second has ", ["second", print(second)])];

  const isText = (value: unknown): value is string =>
    typeof value === "string" && !printer.environment.isIn(value);
  const areText = isText(first) && isText(second);
  const sides = areText
    ? windows(first, second, { room: windowRoom(printer.settings.width) })
    : highlight(print(first), print(second));
  const why = areText ? undefined : whyUnequal(first, second);
  const notes = areText ? lookAlikes(first, second) : why ? [line(why)] : [];

  const oneLine = line(...place, "first ", ...sides.first, ", second ", ...sides.second);
  const fits = widthOf(textOf(oneLine)) + 2 <= Math.min(printer.settings.width, 76);
  const lines = fits ? [oneLine] : [line(place[0] ?? "", ":"), ...labelled(sides, "  ")];
  return [...lines, ...notes.map((note) => indent("  ", note))];
}

function printPath(last: Path, printer: Printer): string {
  const steps: Path["step"][] = [];
  for (let path: Path | undefined = last; path; path = path.parent) steps.push(path.step);
  steps.reverse();

  const print = (some: Path["step"][]): string =>
    some.map((step) => printStep(step, printer)).join("");
  const skipped = steps.length - 2 * PATH_ENDS;
  const text =
    skipped > 4
      ? `${print(steps.slice(0, PATH_ENDS))} ... ${skipped} more ... ${print(steps.slice(-PATH_ENDS))}`
      : print(steps);
  return escapeControls(shorten(text.replace(/^\./, ""), 400));
}

function printStep(step: Path["step"], printer: Printer): string {
  if ("mapKey" in step) return `.get(${printer.line(step.mapKey, 60)})`;
  const key = printKey(step.property);
  if (key.startsWith("[")) return key;
  return /^["\d]/.test(key) ? `[${key}]` : `.${key}`;
}
