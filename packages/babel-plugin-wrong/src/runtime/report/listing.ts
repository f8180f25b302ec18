/** The `PART is VALUE` lines, and how much room each gets. */
import type { Comparison } from "../shared/formatter";
import { restoreNames } from "./claim/engine-names";
import { copyFor, partsToList, type Listed } from "./claim/listed-parts";
import { receiverOf, type Part } from "./claim/parts";
import type { Reading } from "./claim/reading";
import { line, plural, type Line } from "../shared/lines";
import { shorten, widthOf } from "./measure";
import { layOut, type Document } from "./print/document";
import { describeThrown } from "./print/errors";
import type { Printer } from "./print/printer";

const INDENT = "    ";
const MOST_PARTS = 50;

/** In characters. A value is one that is compared, a receiver, or some other. */
const ROOM = {
  allLabels: 2000,
  label: 160,
  allValues: 4000,
  compared: 1200,
  receiver: 240,
  other: 600,
};

interface Emphasis {
  comparisons?: Comparison[];
  /** True when a formatter has already shown what matters. */
  isBrief?: boolean;
}

export function listParts(reading: Reading, printer: Printer, emphasis: Emphasis = {}): Line[] {
  const { claim, thrown } = reading;
  const entries = partsToList(reading);
  const count = Math.min(entries.length, printer.room(MOST_PARTS));
  const share = (all: number, most: number): number => Math.min(most, Math.max(50, all / count));
  const raised = thrown && describeThrown(restoreNames(thrown.error, claim.site), printer);

  function linesOf(entry: Listed): Line[] {
    const margin = INDENT.repeat(entry.depth);
    if ("heading" in entry) return [line(margin, entry.heading)];
    const { part } = entry;
    const label = shorten(part.label, printer.room(share(ROOM.allLabels, ROOM.label)));
    if (entry.raises) return raisesLines(margin, label, raised!);
    const room = share(ROOM.allValues, roomFor(part, emphasis));
    const copy = copyFor(part);
    const document = printer.document(copy?.value ?? part.value, room, copy?.size);
    return valueLines(margin, label, document, printer, copy && !copy.value ? " is now " : " is ");
  }

  const opening = thrown && !thrown.part ? raisesLines(INDENT, "the block", raised!) : [];
  if (count === entries.length) return [...opening, ...entries.flatMap(linesOf)];
  // What threw, or what ended a chain of `&&`, ran last. So the cut is in the middle.
  printer.hasCut = true;
  return [
    ...opening,
    ...entries.slice(0, count / 2).flatMap(linesOf),
    line(INDENT, ["note", `... ${plural(entries.length - count, "more part")}`]),
    ...entries.slice(-count / 2).flatMap(linesOf),
  ];
}

export function valueLines(
  margin: string,
  label: string,
  document: Document,
  printer: Printer,
  verb = " is ",
): Line[] {
  const column = widthOf(margin + label + verb);
  const [first, ...rest] = layOut(document, column, margin, printer.settings.width);
  return [
    line(margin, ["part", label], first ? verb : verb.trimEnd(), ["value", first!]),
    ...rest.map((text) => line(["value", text])),
  ];
}

export function raisesLines(margin: string, label: string, raised: string): Line[] {
  const [first, ...rest] = raised.split(/\r?\n/);
  return [
    line(margin, ["part", label], " raises ", ["error", first!]),
    ...rest.map((text) => line(text && margin + INDENT, ["error", text])),
  ];
}

function roomFor(part: Part, { comparisons = [], isBrief }: Emphasis): number {
  const isCompared = comparisons.some(({ operands }) => operands.includes(part.value));
  if (isCompared) return isBrief ? ROOM.other / 2 : ROOM.compared;
  return part.parent && receiverOf(part.parent) === part ? ROOM.receiver : ROOM.other;
}
