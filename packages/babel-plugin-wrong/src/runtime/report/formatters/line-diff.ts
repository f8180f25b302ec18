/** A diff of two texts by lines, with context. `-` is the first and `+` the second. */
import { diffArrays } from "diff/lib/diff/array.js";
import { escapeControls } from "../../escape";
import { line, plural, type Line, type Span } from "../lines";
import { shorten } from "../measure";
import type { Printer } from "../print/printer";
import { pairRuns, type Run, type Side } from "./highlight";
import { windows } from "./windows";

const CONTEXT = 2;
const MOST_LINES = 40;
/** The search takes time in proportion to lines times edits, so that product has a budget. */
const MOST_STEPS = 5_000_000;
const MOST_EDITS = 400;
const SIGNS: Record<Side, string> = { first: "- ", second: "+ " };

export function* lineDiff(first: string, second: string, printer: Printer): Generator<Line> {
  const runs = runsOf(first.split("\n"), second.split("\n"));
  const room = printer.settings.limit ? printer.settings.width - 10 : Infinity;
  let left = printer.room(MOST_LINES);

  for (const [index, run] of runs.entries()) {
    if (left <= 0) {
      const changes = runs.slice(index).filter(({ isSame }) => !isSame).length;
      if (changes > 0) yield cutNote(plural(changes, "more change"), printer);
      return;
    }
    const lines = run.isSame
      ? context(run.first, index > 0, index < runs.length - 1, room)
      : change(run, Math.max(3, Math.floor(left / 2)), room, printer);
    left -= lines.length;
    yield* lines;
  }
}

function runsOf(first: string[], second: string[]): Run<string>[] {
  const maxEditLength = Math.min(
    MOST_EDITS,
    Math.ceil(MOST_STEPS / (first.length + second.length)),
  );
  const changes = diffArrays(first, second, { maxEditLength });
  return changes ? pairRuns(changes) : runsByPosition(first, second);
}

/** For texts too different to align: each line is set against the one at the same position. */
function runsByPosition(first: string[], second: string[]): Run<string>[] {
  const runs: Run<string>[] = [];
  for (let index = 0; index < Math.max(first.length, second.length); index++) {
    const isSame = first[index] === second[index];
    if (runs.at(-1)?.isSame !== isSame) runs.push({ first: [], second: [], isSame });
    if (index < first.length) runs.at(-1)!.first.push(first[index]!);
    if (index < second.length) runs.at(-1)!.second.push(second[index]!);
  }
  return runs;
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

function change(run: Run<string>, most: number, room: number, printer: Printer): Line[] {
  const lines: Record<Side, Line[]> = { first: [], second: [] };
  for (let index = 0; index < most; index++) {
    const [a, b] = [run.first[index], run.second[index]];
    if (a === undefined && b === undefined) break;
    // A line that is empty, or that ends in a space, needs quotes to be seen.
    const quote = [a, b].some((text) => text === "" || text?.endsWith(" ")) ? '"' : "";
    const sides = windows(a ?? "", b ?? "", { room, show: escapeControls, quote });
    for (const side of ["first", "second"] as const) {
      if (run[side][index] === undefined) continue;
      const hasPartner = a !== undefined && b !== undefined;
      const spans = hasPartner ? sides[side] : sides[side].map(unmarked);
      lines[side].push(line([side, SIGNS[side]], ...spans));
    }
  }
  return (["first", "second"] as const).flatMap((side) => {
    const more = run[side].length - most;
    const note = more > 0 ? [cutNote(`${plural(more, "more line")} of the ${side}`, printer)] : [];
    return [...lines[side], ...note];
  });
}

const unmarked = ([style, text]: Span): Span => [style.replace(" changed", "") as Span[0], text];

function cutNote(what: string, printer: Printer): Line {
  printer.hasCut = true;
  return line(["note", `... ${what}`]);
}
