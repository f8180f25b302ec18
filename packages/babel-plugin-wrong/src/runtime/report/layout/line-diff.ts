/** A diff of two texts by lines, with context. As in Jest, `-` is wanted and `+` is found. */
import { escapeText } from "../../shared/escape";
import { line, plural, type Line, type Span } from "../../shared/lines";
import { stretchesOf, type Row, type Stretch } from "../compare";
import { shorten } from "../measure";
import type { Printer } from "../print";
import { rowRoom, windows, type Names } from "./pairs";

const [CONTEXT, MOST_LINES] = [2, 40];
/** The search takes time in proportion to lines times edits, so that product has a budget. */
const [MOST_STEPS, MOST_EDITS] = [5_000_000, 400];
const SIGNS: Record<Row, string> = { first: "+ ", second: "- " };

export function lineDiff(names: Names, found: string, wanted: string, printer: Printer): Line[] {
  const [a, b] = names.second ? [names.first, names.second] : ["found", "wanted"];
  const subject = names.first && !names.second ? `${names.first} differs` : "The lines differ";
  const lines = [line(`${subject} (`, ["second", `- ${b}`], ", ", ["first", `+ ${a}`], "):")];
  const [first, second] = [found.split("\n"), wanted.split("\n")];
  const edits = Math.min(MOST_EDITS, Math.ceil(MOST_STEPS / (first.length + second.length)));
  const stretches = stretchesOf(first, second, edits);
  const room = rowRoom(printer);
  for (const [at, stretch] of stretches.entries()) {
    const left = printer.room(MOST_LINES) + 1 - lines.length;
    if (left <= 0) {
      const more = stretches.slice(at).filter(({ isSame }) => !isSame).length;
      return [...lines, ...cutNote(more, "more change", printer)];
    }
    const ends = [at > 0 ? CONTEXT : 0, at < stretches.length - 1 ? CONTEXT : 0] as const;
    if (stretch.isSame) lines.push(...context(stretch.first, ...ends, room));
    else lines.push(...change(stretch, Math.max(3, left >> 1), room, printer));
  }
  if (found.endsWith("\n") === wanted.endsWith("\n")) return lines;
  return [...lines, line(`Only ${found.endsWith("\n") ? a : b} ends with a line break.`)];
}

function context(same: string[], head: number, tail: number, room: number): Line[] {
  const show = (text: string): Line => line(["note", text && `  ${shorten(text, room)}`]);
  // The empty string after a final line break is not shown as a line.
  const lines = tail === 0 && same.at(-1) === "" ? same.slice(0, -1) : same;
  const skipped = lines.length - head - tail;
  if (skipped <= 1) return lines.map(show);
  const gap = line(["note", `... ${plural(skipped, "equal line")}`]);
  return [...lines.slice(0, head).map(show), gap, ...lines.slice(head + skipped).map(show)];
}

function change(stretch: Stretch<string>, most: number, room: number, printer: Printer): Line[] {
  return (["second", "first"] as const).flatMap((row) => {
    const lines = stretch[row].slice(0, most).map((_, at) => {
      const [a, b] = [stretch.first[at], stretch.second[at]];
      // A line that is empty, or that ends in a space, needs quotes to be seen.
      const quote = [a, b].some((text) => text === "" || text?.endsWith(" ")) ? '"' : "";
      const spans = windows(a ?? "", b ?? "", { room, show: escapeText, quote })[row];
      const unmarked = spans.map(([style, text]): Span => [style === "note" ? style : row, text]);
      return line([row, SIGNS[row]], ...(a === undefined || b === undefined ? unmarked : spans));
    });
    return [...lines, ...cutNote(stretch[row].length - most, `more ${SIGNS[row]}line`, printer)];
  });
}

function cutNote(count: number, noun: string, printer: Printer): Line[] {
  printer.hasCut ||= count > 0;
  return count > 0 ? [line(["note", `... ${plural(count, noun)}`])] : [];
}
