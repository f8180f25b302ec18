/** The lines of one value: `PART is VALUE`, or `PART raises ERROR`. */
import { line, type Line } from "../../shared/lines";
import { keysReadFrom, type Part } from "../claim";
import { suggestionFor } from "../compare";
import { widthOf } from "../measure";
import { describeThrown, errorHead, fill, layOut, type Abridging, type Printer } from "../print";

/** The margin of the lines under a headline, which counts towards the width. */
export const INDENT = "    ";

/** The characters for a value that decided the claim. */
export const ANSWER_ROOM = 1000;

/** A label that fills its line still leaves this much for a value. */
const LEAST_ROOM = 40;
/** A value that needs more lines than this, at one item a line, gets several items on each. */
const TALLEST = 14;
/** A list of over 20 items that does not fit shows only its first 240 characters. */
const [LONG_LIST, LIST_START] = [20, 240];

export interface ValueOptions extends Abridging {
  /** The characters for a value that decided the claim. */
  room?: number;
  /** If set, the value is abridged to this many lines, and `room` is ignored. */
  lines?: number;
  verb?: string;
}

export function valueLines(
  label: string,
  value: unknown,
  printer: Printer,
  how: ValueOptions = {},
): Line[] {
  const { verb = " is " } = how;
  const [first = "", ...rest] = textsOf(value, widthOf(label + verb), printer, how);
  return [
    line(["part", label], first ? verb : verb.trimEnd(), ["value", first]),
    ...rest.map((text) => line(["value", text])),
  ];
}

/** A part's value, as it was before any mutator ran, and "Did you mean" if it is missing. */
export function partLines(label: string, part: Part, printer: Printer, how: ValueOptions): Line[] {
  const { before } = part;
  const lines = valueLines(label, before?.value ?? part.value, printer, {
    size: before?.size,
    first: keysReadFrom(part),
    verb: before && !before.value ? " is now " : " is ",
    ...how,
  });
  return withSuggestion(lines, part, printer);
}

export function withSuggestion(lines: Line[], part: Part | undefined, printer: Printer): Line[] {
  const suggestion = part && suggestionFor(part, printer);
  if (!suggestion) return lines;
  if (lines.length > 1) return [...lines, line(["error", suggestion])];
  return [line(...lines[0]!.spans, ". ", ["error", suggestion])];
}

export const lineWidth = ({ settings }: Printer): number => settings.width - INDENT.length;

function textsOf(value: unknown, column: number, printer: Printer, how: ValueOptions): string[] {
  const [width, { limit }] = [lineWidth(printer), printer.settings];
  if (how.lines && limit) {
    const firstLine = Math.max(LEAST_ROOM, width - column);
    for (let more = (how.lines - 1) * width; more > 0; more -= width / 4) {
      const texts = fill(printer.document(value, firstLine + more, how), column, width);
      if (texts.length <= how.lines) return texts;
    }
    return [printer.line(value, firstLine, how)];
  }

  if (errorHead(value, printer.timeLimit)?.includes("\n")) return errorTexts(value, printer);
  const { room = ANSWER_ROOM } = how;
  const shape = printer.shapeOf(value);
  const isLongList = typeof shape === "object" && shape.isList && shape.count > LONG_LIST;
  const isCut = limit && isLongList && printer.whole(value, room) === undefined;
  const document = printer.document(value, isCut ? LIST_START : room, { ...how, decides: true });
  const texts = layOut(document, column, "", width);
  const isTall = limit && texts.length > TALLEST && document.kind === "group";
  return isCut || isTall ? fill(document, column, width) : texts;
}

export function raisesLines(
  label: string,
  error: unknown,
  printer: Printer,
  verb = " raises ",
): Line[] {
  const [first, ...rest] = errorTexts(error, printer);
  const more = rest.map((text) => line(["error", text]));
  return [line(["part", label], verb, ["error", first!]), ...more];
}

const errorTexts = (error: unknown, printer: Printer): string[] =>
  describeThrown(error, printer)
    .split(/\r?\n/)
    .map((each, index) => (index > 0 && each ? INDENT + each : each));
