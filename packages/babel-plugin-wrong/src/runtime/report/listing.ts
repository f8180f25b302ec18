/** The `PART is VALUE` lines: which parts are worth one, and how much room each gets. */
import type { Comparison } from "../formatter";
import { isProxy } from "../platform";
import { kindOf } from "../values/kinds";
import { blame, blameInBody } from "./claim/blame";
import { decidingCall } from "./claim/deciding";
import { restoreNames } from "./claim/engine-names";
import { operandsThatRun, receiverOf, type Part } from "./claim/parts";
import { explainReturn, type Reading } from "./claim/reading";
import { line, plural, type Line } from "./lines";
import { shorten, widthOf } from "./measure";
import { isNamespace } from "./namespaces";
import { layOut, type Document } from "./print/document";
import { describeThrown } from "./print/errors";
import type { Printer } from "./print/printer";

const INDENT = "    ";
const LABEL_ROOM = 160;
const MOST_PARTS = 50;
/** Characters for all values together, and for one that is compared, a receiver, or neither. */
const ROOM = { all: 4500, compared: 1200, receiver: 240, other: 600 };

interface Emphasis {
  comparisons?: Comparison[];
  /** True when a formatter has already shown what matters. */
  isBrief?: boolean;
}

/** A part to list, or the heading of a callback's call. */
type Entry = { depth: number } & ({ part: Part; raises: boolean } | { heading: string });

export function listParts(reading: Reading, printer: Printer, emphasis: Emphasis = {}): Line[] {
  const { claim, roots, thrown } = reading;
  const entries = roots.flatMap((root) => entriesOf(root, reading, 1));
  const shown = withoutRepeats(entries).filter(
    (entry) =>
      !("part" in entry) ||
      entry.raises ||
      entry.part !== claim ||
      typeof claim.value !== "boolean",
  );
  const count = Math.min(shown.length, printer.room(MOST_PARTS));
  const raised = thrown && describeThrown(restoreNames(thrown.error, claim.site), printer);

  const lines = shown.slice(0, count).flatMap((entry) => {
    const margin = INDENT.repeat(entry.depth);
    if ("heading" in entry) return [line(margin, entry.heading)];
    const { part } = entry;
    const label = shorten(part.label, printer.room(LABEL_ROOM));
    if (entry.raises) return raisesLines(margin, label, raised!);
    const room = Math.min(roomFor(part, emphasis), Math.max(60, ROOM.all / count));
    const copy = copyFor(part);
    const document = printer.document(copy?.value ?? part.value, room, copy?.size);
    return isLine(margin, label, document, printer, copy && !copy.value ? " is now " : " is ");
  });

  if (thrown && !thrown.part) lines.unshift(...raisesLines(INDENT, "the block", raised!));
  if (shown.length > count) {
    printer.hasCut = true;
    lines.push(line(INDENT, ["note", `... ${plural(shown.length - count, "more part")}`]));
  }
  return lines;
}

export function isLine(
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

function entriesOf(
  part: Part,
  reading: Reading,
  depth: number,
  culprit = reading.thrown?.part,
): Entry[] {
  const raises = part === culprit;
  const entries: Entry[] = raises || isWorthListing(part) ? [{ depth, part, raises }] : [];
  for (const operand of operandsThatRun(part)) {
    if (operand.kind !== "callback") entries.push(...entriesOf(operand, reading, depth, culprit));
  }

  const body = part.children.find((child) => child.kind === "callback")?.children[0];
  if (!body?.ran) return entries;
  const broken = raises ? blameInBody(body) : undefined;
  const returned = decidingCall(part);
  const roots = broken ? [broken] : returned ? explainReturn(returned) : [];
  const innerCulprit = broken && blame(broken, reading.thrown!.error);
  if (broken || returned) {
    entries.push({ depth, heading: `on call ${String(body.parent!.value)} of the callback:` });
    const inner = roots.flatMap((root) => entriesOf(root, reading, depth + 1, innerCulprit));
    entries.push(
      ...(inner.length > 0 ? inner : [{ depth: depth + 1, part: returned!, raises: false }]),
    );
  }
  return entries;
}

function isWorthListing(part: Part): boolean {
  const { kind, parent, value } = part;
  if (!part.ran || kind === "literal" || kind === "const" || kind === "function") return false;
  const isCallee = parent?.kind === "callee" && parent.source === part.source;
  // What a promise came to is on the line of its `await`.
  const isAwaited = parent?.kind === "await" && !isProxy(value) && kindOf(value) === "sealed";
  return !isCallee && !isAwaited && !isNamespace(part);
}

/** Within one level, the same text with the same value is listed once. */
function withoutRepeats(entries: Entry[]): Entry[] {
  const seen: Map<string, unknown[]>[] = [];
  return entries.filter((entry) => {
    if ("heading" in entry) return (seen.length = entry.depth + 1);
    if (entry.raises) return true;
    const { label, value } = entry.part;
    const level = (seen[entry.depth] ??= new Map<string, unknown[]>());
    const values = level.get(label) ?? [];
    const shown = copyFor(entry.part)?.value ?? value;
    if (values.some((each) => Object.is(each, shown))) return false;
    level.set(label, [...values, shown]);
    return true;
  });
}

/** The copy taken before the next mutator changed this part's value, if one did. */
function copyFor({ site, start, end, value }: Part): Part["copy"] {
  const next = site.mutated.find((it) => it.value === value && it.start >= start && it.end >= end);
  return next?.copy;
}

function roomFor(part: Part, { comparisons = [], isBrief }: Emphasis): number {
  const isCompared = comparisons.some(({ operands }) => operands.includes(part.value));
  if (isCompared) return isBrief ? ROOM.other / 2 : ROOM.compared;
  return part.parent && receiverOf(part.parent) === part ? ROOM.receiver : ROOM.other;
}
