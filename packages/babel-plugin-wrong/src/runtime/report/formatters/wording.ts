/** The lines for one difference. */
import { escapeControls } from "../../shared/escape";
import { aligned, indent, line, textOf, type Line, type Span } from "../../shared/lines";
import { isProxy } from "../../shared/platform";
import { UNSEEN } from "../../values/comparer";
import { THROWS } from "../../values/hidden-state";
import { classOf, isPlain, nameOf } from "../../values/kinds";
import { written } from "../../values/patterns";
import { shorten, widthOf } from "../measure";
import { printKey } from "../print/primitives";
import type { Printer } from "../print/printer";
import { whyUnequal } from "./alike";
import { highlight, type Side } from "./highlight";
import { lineDiff } from "./line-diff";
import { ABSENT, type Difference, type Path, type Step } from "./places";
import { isMultiLine, lookAlikes, windowRoom } from "./strings";
import { windows } from "./windows";

/** What the sides are called, and how to say that only one has something. */
export interface Voice extends Record<Side, string> {
  only: Record<Side, string>;
}

export const FIRST_AND_SECOND: Voice = {
  first: "first",
  second: "second",
  only: { first: "only first has", second: "only second has" },
};

export const FOUND_AND_WANTED: Voice = {
  first: "found",
  second: "wanted",
  only: { first: "extra", second: "missing" },
};

const VALUE_ROOM = 200;
/** A longer path keeps this many steps at each end. */
const PATH_ENDS = 8;

export function describeDifference(difference: Difference, voice: Voice, printer: Printer): Line[] {
  const { path, first, second, finding } = difference;
  const name = path ? printPath(path, printer) : "";
  const say = (...spans: (Span | string)[]): Line => line(...placeOf(name), ...spans);
  const side = first === ABSENT ? "second" : "first";
  const only = (): Span => [side, print(difference[side], printer)];

  switch (finding?.of) {
    case "class":
      return [say(classesOf(difference, voice))];
    case "order": {
      const { index, isReversed } = finding;
      const [a, b] = [first as unknown[], second as unknown[]];
      const sides = { first: print(a[index], printer), second: print(b[index], printer) };
      return [
        say(`the same ${a.length} items, in ${isReversed ? "reverse" : "another"} order`),
        ...sideBySide(`${name}[${index}]`, highlight(sides.first, sides.second), voice, printer),
      ];
    }
    case "run":
      return [say(`${voice.only[side]} ${finding.count} items from here, beginning with `, only())];
    case "member": {
      const closest = finding.closest === undefined ? "" : `. Closest is [${finding.closest}]`;
      return [say("no item is ", only(), closest)];
    }
  }
  if (first === ABSENT || second === ABSENT) return [say(`${voice.only[side]} `, only())];
  const notes = finding ? [line("Their own equals() tells them apart.")] : [];
  return [
    ...describeValues(name, difference, voice, printer),
    ...notes.map((note) => indent("  ", note)),
  ];
}

function describeValues(
  name: string,
  { first, second }: Difference,
  voice: Voice,
  printer: Printer,
): Line[] {
  const isText = (value: unknown): value is string =>
    typeof value === "string" && !printer.environment.isIn(value);
  const withNotes = (lines: Line[], notes: Line[]): Line[] => [
    ...lines,
    ...notes.map((note) => indent("  ", note)),
  ];
  if (!isText(first) || !isText(second)) {
    const [a, b] = [print(first, printer), print(second, printer)];
    const areMocks = a === b && isProxy(first) && isProxy(second);
    const why = areMocks
      ? "These are two proxies, and each equals only itself."
      : whyUnequal(first, written(second), voice);
    const sides = highlight(a, b);
    return withNotes(sideBySide(name, sides, voice, printer), why ? [line(why)] : []);
  }
  const room = windowRoom(printer.settings.width);
  const isLong = Math.max(first.length, second.length) > room;
  const lines =
    isLong && isMultiLine(first) && isMultiLine(second)
      ? withNotes(
          [line(...placeOf(name), `(- ${voice.first}, + ${voice.second})`)],
          [...lineDiff(first, second, printer)],
        )
      : sideBySide(name, windows(first, second, { room }), voice, printer);
  return withNotes(lines, lookAlikes(first, second));
}

function sideBySide(
  name: string,
  sides: Record<Side, Span[]>,
  voice: Voice,
  printer: Printer,
): Line[] {
  const oneLine = line(
    ...placeOf(name),
    `${voice.first} `,
    ...sides.first,
    `, ${voice.second} `,
    ...sides.second,
  );
  if (widthOf(textOf(oneLine)) + 2 <= Math.min(printer.settings.width, 76)) return [oneLine];
  const row = (side: Side): Line =>
    aligned(`${voice[side].padStart(name ? 8 : 6)}: `, ...sides[side]);
  return [...(name ? [line(["part", name], ":")] : []), row("first"), row("second")];
}

const placeOf = (name: string): (Span | string)[] => (name ? [["part", name], ": "] : []);

function print(value: unknown, printer: Printer): string {
  if (value === UNSEEN) return "[Getter]";
  return value === THROWS ? "[throws]" : printer.line(written(value), VALUE_ROOM);
}

export function classesOf({ first, second }: Difference, voice: Voice): string {
  const [a, b] = [className(first as object), className(second as object)];
  return a === b
    ? `each is ${a}, but these are two classes of that name`
    : `${voice.first} is ${a}, ${voice.second} is ${b}`;
}

function className(value: object): string {
  if (!Object.getPrototypeOf(value)) return "an object with no prototype";
  if (isPlain(value)) return "a plain object";
  const name = escapeControls(shorten(nameOf(classOf(value)), 60));
  return name && name !== "Object" ? `an instance of ${name}` : "an object with another prototype";
}

function printPath(last: Path, printer: Printer): string {
  const steps: Step[] = [];
  for (let path: Path | undefined = last; path; path = path.parent) steps.push(path.step);
  steps.reverse();

  const spell = (some: Step[]): string => some.map((step) => printStep(step, printer)).join("");
  const skipped = steps.length - 2 * PATH_ENDS;
  const text =
    skipped > 4
      ? `${spell(steps.slice(0, PATH_ENDS))} ... ${skipped} more ... ${spell(steps.slice(-PATH_ENDS))}`
      : spell(steps);
  const moved = steps.findLast((step) => "inSecond" in step && step.inSecond !== undefined);
  const note = moved && "inSecond" in moved ? ` (the other's [${moved.inSecond}])` : "";
  return escapeControls(shorten(text.replace(/^\./, ""), 400)) + note;
}

function printStep(step: Step, printer: Printer): string {
  if ("isMember" in step) return "[that member]";
  if ("mapKey" in step) return `.get(${printer.line(step.mapKey, 60)})`;
  const key = printKey(step.property);
  const access = key.startsWith("[") ? key : /^["\d]/.test(key) ? `[${key}]` : `.${key}`;
  return step.isCall ? `${access}()` : access;
}

/** A collection that prints in this many characters shows what it holds by itself. */
export const AT_A_GLANCE = 50;
