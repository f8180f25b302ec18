/** The lines of one value: `PART is VALUE`, or `PART raises ERROR`. */
import { line, type Line } from "../shared/lines";
import { widthOf } from "./measure";
import { fill, layOut, type Document } from "./print/document";
import { describeThrown, errorHead } from "./print/errors";
import type { Abridging, Printer } from "./print/printer";

export const INDENT = "    ";

/** A label that fills its line still leaves this much for a value. */
const LEAST_ROOM = 40;
const NEAREST_LINES = 3;
/** A value that would take more lines than this at one item to a line has its lines filled. */
const TALLEST = 14;
const LIST_START = 240;

export interface Showing extends Abridging {
  /** Characters for a value that decided the claim, or else the lines of a short form. */
  room: number | "line" | "three lines";
  verb?: string;
}

export function valueLines(
  margin: string,
  label: string,
  value: unknown,
  printer: Printer,
  showing: Showing,
): Line[] {
  const { verb = " is " } = showing;
  const [first = "", ...rest] = textsOf(
    value,
    widthOf(margin + label + verb),
    margin,
    printer,
    showing,
  );
  return [
    line(margin, ["part", label], first ? verb : verb.trimEnd(), ["value", first]),
    ...rest.map((text) => line(["value", text])),
  ];
}

function textsOf(
  value: unknown,
  column: number,
  margin: string,
  printer: Printer,
  showing: Showing,
): string[] {
  const { width, limit } = printer.settings;
  const { room } = showing;
  if (typeof room === "number" || !limit) {
    if (errorHead(value)?.includes("\n"))
      return indentedLines(describeThrown(value, printer), margin);
    const budget = typeof room === "number" ? room : 1000;
    // Of a list that does not fit, the first items say as much as a page of them would.
    if (limit && printer.isLongList(value) && printer.whole(value, budget) === undefined) {
      const start = printer.document(value, Math.min(budget, LIST_START), showing);
      return fill(start, column, margin, width);
    }
    const document = printer.document(value, budget, showing);
    const texts = layOut(document, column, margin, width);
    const isTall = limit && texts.length > TALLEST && document.kind === "group";
    return isTall ? fill(document, column, margin, width) : texts;
  }

  const firstLine = Math.max(LEAST_ROOM, width - column);
  const short = printer.abridge(value, firstLine, showing);
  if (room === "line" || !short.hasCutData) return [short.document.flat];
  for (let more = (NEAREST_LINES - 1) * (width - margin.length - 2); more > 0; more -= width / 4) {
    const { document, hasCutData } = printer.abridge(value, firstLine + more, showing);
    // More lines are not spent on only a longer piece of one member.
    if (hasCutData && showsAllMembers(short.document)) break;
    const texts = fill(document, column, margin, width);
    if (texts.length <= NEAREST_LINES) return texts;
  }
  return [short.document.flat];
}

const showsAllMembers = (document: Document): boolean =>
  document.kind === "group" && document.isComplete;

export function raisesLines(margin: string, label: string, raised: string): Line[] {
  const [first, ...rest] = indentedLines(raised, margin);
  return [
    line(margin, ["part", label], " raises ", ["error", first!]),
    ...rest.map((text) => line(["error", text])),
  ];
}

const indentedLines = (text: string, margin: string): string[] =>
  text.split(/\r?\n/).map((each, index) => (index > 0 && each ? margin + INDENT + each : each));
