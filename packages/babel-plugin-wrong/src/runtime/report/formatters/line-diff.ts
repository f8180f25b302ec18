/** A diff of two texts by lines, with context. `-` is the first and `+` the second. */
import { diffArrays } from "diff/lib/diff/array.js";
import { escapeControls } from "../../shared/escape";
import { line, plural, type Line, type Span } from "../../shared/lines";
import { shorten } from "../measure";
import type { Printer } from "../print/printer";
import { pairStretches, type Stretch, type Side } from "./highlight";
import { windows } from "./windows";

const CONTEXT = 2;
const MOST_LINES = 40;
/** The search takes time in proportion to lines times edits, so that product has a budget. */
const MOST_STEPS = 5_000_000;
const MOST_EDITS = 400;
const SIGNS: Record<Side, string> = { first: "- ", second: "+ " };

export function* lineDiff(first: string, second: string, printer: Printer): Generator<Line> {
  const stretches = stretchesOf(first.split("\n"), second.split("\n"));
  const room = printer.settings.limit ? printer.settings.width - 10 : Infinity;
  let left = printer.room(MOST_LINES);

  for (const [index, stretch] of stretches.entries()) {
    if (left <= 0) {
      const changes = stretches.slice(index).filter(({ isSame }) => !isSame).length;
      if (changes > 0) yield cutNote(plural(changes, "more change"), printer);
      return;
    }
    const lines = stretch.isSame
      ? context(stretch.first, index > 0, index < stretches.length - 1, room)
      : change(stretch, Math.max(3, Math.floor(left / 2)), room, printer);
    left -= lines.length;
    yield* lines;
  }
}

function stretchesOf(first: string[], second: string[]): Stretch<string>[] {
  const maxEditLength = Math.min(
    MOST_EDITS,
    Math.ceil(MOST_STEPS / (first.length + second.length)),
  );
  const changes = diffArrays(first, second, { maxEditLength });
  return changes ? pairStretches(changes) : stretchesByPosition(first, second);
}

/** For texts too different to align: each line is set against the one at the same position. */
function stretchesByPosition(first: string[], second: string[]): Stretch<string>[] {
  const stretches: Stretch<string>[] = [];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const isSame = first[index] === second[index];
    if (stretches.at(-1)?.isSame !== isSame) stretches.push({ first: [], second: [], isSame });
    if (index < first.length) stretches.at(-1)!.first.push(first[index]!);
    if (index < second.length) stretches.at(-1)!.second.push(second[index]!);
  }
  return stretches;
}

function context(
  same: string[],
  followsChange: boolean,
  precedesChange: boolean,
  room: number,
): Line[] {
  const show = (text: string): Line => line(["note", text && `  ${shorten(text, room)}`]);
  // The line after a final line break is no line to the reader.
  const lines = !precedesChange && same.at(-1) === "" ? same.slice(0, -1) : same;
  const [head, tail] = [followsChange ? CONTEXT : 0, precedesChange ? CONTEXT : 0];
  const skipped = lines.length - head - tail;
  if (skipped <= 1) return lines.map(show);
  return [
    ...lines.slice(0, head).map(show),
    line(["note", `... ${plural(skipped, "equal line")}`]),
    ...lines.slice(lines.length - tail).map(show),
  ];
}

function change(stretch: Stretch<string>, most: number, room: number, printer: Printer): Line[] {
  const lines: Record<Side, Line[]> = { first: [], second: [] };
  for (let index = 0; index < most; index++) {
    const [a, b] = [stretch.first[index], stretch.second[index]];
    if (a === undefined && b === undefined) break;
    // A line that is empty, or that ends in a space, needs quotes to be seen.
    const quote = [a, b].some((text) => text === "" || text?.endsWith(" ")) ? '"' : "";
    const sides = windows(a ?? "", b ?? "", { room, show: escapeControls, quote });
    for (const side of ["first", "second"] as const) {
      if (stretch[side][index] === undefined) continue;
      const hasPartner = a !== undefined && b !== undefined;
      const spans = hasPartner ? sides[side] : sides[side].map(unmarked);
      lines[side].push(line([side, SIGNS[side]], ...spans));
    }
  }
  return (["first", "second"] as const).flatMap((side) => {
    const more = stretch[side].length - most;
    const note = more > 0 ? [cutNote(`${plural(more, "more line")} of the ${side}`, printer)] : [];
    return [...lines[side], ...note];
  });
}

const unmarked = ([style, text]: Span): Span => [style.replace(" changed", "") as Span[0], text];

function cutNote(what: string, printer: Printer): Line {
  printer.hasCut = true;
  return line(["note", `... ${what}`]);
}
