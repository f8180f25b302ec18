/** Lists a claim's parts, each with the room that its relevance earns. */
import { line, plural, type Line } from "../shared/lines";
import { isObject, isProxy } from "../shared/platform";
import { isPlain } from "../values/kinds";
import type { Decision } from "./claim/deciding";
import { restoreNames } from "./claim/engine-names";
import { copyFor, partsToList, type Listed } from "./claim/listed-parts";
import { keyOf, keysReadFrom } from "./claim/members";
import type { Part } from "./claim/parts";
import type { Reading } from "./claim/reading";
import { relevanceOf, type Relevance } from "./claim/relevance";
import { readsGetters } from "./formatters/unequal";
import { shorten } from "./measure";
import { suggestionFor } from "./nearest/properties";
import { describeThrown } from "./print/errors";
import { mockTitle, readMock } from "./print/mocks";
import type { Printer } from "./print/printer";
import { rescueLines } from "./rescues";
import { INDENT, raisesLines, valueLines, type Showing } from "./value-lines";

const MOST_PARTS = 50;

/** In characters. */
const ROOM = { allLabels: 2000, label: 160, allValues: 4000, decided: 1200, counted: 600 };

interface Emphasis {
  decisions: Decision[];
  /** True when the text above the parts has already shown what matters. */
  isDescribed?: boolean;
  /** For a list that follows another's message: it is short, and leaves these parts out. */
  brief?: { mostParts: number; omits(part: Part): boolean };
}

export function listParts(reading: Reading, printer: Printer, emphasis: Emphasis): Line[] {
  const { claim, thrown } = reading;
  const { decisions, brief } = emphasis;
  const listed = partsToList(reading).filter(
    (each) => !("part" in each && (brief?.omits(each.part) || spellsItsValue(each.part, printer))),
  );
  const count = Math.min(listed.length, printer.room(brief?.mostParts ?? MOST_PARTS));
  const parts = listed.flatMap((each) => ("part" in each && !each.raises ? each.part : []));
  const relevance = relevanceOf(parts, decisions, thrown?.part);
  const deciders = parts.filter((part) => relevance(part) === "decided").length;
  const raised = thrown && describeThrown(restoreNames(thrown.error, claim.site), printer);

  function linesOf(each: Listed): Line[] {
    const margin = INDENT.repeat(each.depth);
    if ("heading" in each) return [line(margin, each.heading)];
    const { part } = each;
    const labelRoom = Math.min(ROOM.label, Math.max(50, ROOM.allLabels / count));
    const label = shorten(part.label, printer.room(labelRoom));
    const room = roomFor(relevance(part), deciders, emphasis);
    const lines = each.raises
      ? raisesLines(margin, label, raised!)
      : (rescueLines(margin, label, part, printer, room) ??
        partLines(margin, label, part, printer, room, decisions));

    const isOnPath =
      thrown !== undefined || relevance(part) === "decided" || part.parent?.kind === "member";
    const suggestion = isOnPath ? suggestionFor(part, printer) : undefined;
    if (suggestion) lines.at(-1)!.spans.push(["plain", ". "], ["error", suggestion]);
    return lines;
  }

  const opening = thrown && !thrown.part ? raisesLines(INDENT, "the block", raised!) : [];
  // What threw, or what ended a chain of `&&`, ran last. So a cut is in the middle.
  const [head, tail] = [Math.floor(count / 2), listed.length - Math.ceil(count / 2)];
  const gap = line(INDENT, ["note", `... ${plural(tail - head, "more part")}`]);
  printer.hasCut ||= head < tail;
  return printer.consistently(() => [
    ...opening,
    ...listed.slice(0, head).flatMap(linesOf),
    ...(head < tail ? [gap] : []),
    ...listed.slice(tail).flatMap(linesOf),
  ]);
}

/** `new Decimal("1.5") is Decimal(1.5)` would say nothing. */
function spellsItsValue({ parent, children, label, value }: Part, printer: Printer): boolean {
  if (!parent || !children.some(({ kind }) => kind === "const") || !printer.hasOwnText(value))
    return false;
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/[^\s"'`()<>]+/g) ?? [];
  const [name = "", ...words] = wordsOf(
    printer.whole(value, ROOM.label)?.replace(/^new /, "") ?? "",
  );
  const literals = children
    .filter(({ kind }) => kind === "const")
    .flatMap(({ source }) => wordsOf(source));
  return label.toLowerCase().includes(name) && String(words) === String(literals);
}

function roomFor(
  relevance: Relevance,
  deciders: number,
  { isDescribed, brief }: Emphasis,
): Showing["room"] {
  if (isDescribed || relevance === "far") return "line";
  if (relevance === "nearest" || brief) return "three lines";
  return Math.min(ROOM[relevance], Math.max(80, ROOM.allValues / deciders));
}

function partLines(
  margin: string,
  label: string,
  part: Part,
  printer: Printer,
  room: Showing["room"],
  decisions: Decision[],
): Line[] {
  // What was read from `fn.mock` has its own line.
  const mock = part.parent && keyOf(part.parent) === "mock" ? readMock(part.value) : undefined;
  if (mock) return [line(margin, ["part", label], " is ", ["value", mockTitle(mock)])];

  const copy = copyFor(part);
  const comparison = decisions.find(({ operands }) => operands.includes(part))?.comparison;
  const pattern = comparison?.operator === "matches" ? comparison.second : undefined;
  const sought =
    isObject(pattern) && !isProxy(pattern) && isPlain(pattern) ? Object.keys(pattern) : [];
  return printer.withGetters(comparison !== undefined && readsGetters(comparison), () =>
    valueLines(margin, label, copy?.value ?? part.value, printer, {
      room,
      size: copy?.size,
      first: typeof room === "number" ? [] : [...new Set([...keysReadFrom(part), ...sought])],
      verb: copy && !copy.value ? " is now " : " is ",
    }),
  );
}
