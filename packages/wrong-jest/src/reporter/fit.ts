/** Wraps a report to a terminal, and keeps its columns and its indentation readable. */
import {
  textOf,
  widthOf,
  type Line,
  type Report,
  type Span,
  type Style,
} from "babel-plugin-wrong/internal/report";

/** One visible character (a grapheme). */
interface Cell {
  style: Style;
  text: string;
  width: number;
}

export function fit(report: Report, columns: number): Report {
  const fitted: Report = [];
  for (let start = 0, end = 1; start < report.length; start = end++) {
    while (report[start]!.aligned && report[end]?.aligned) end++;
    const lines = report.slice(start, end);
    if (lines.every((each) => widthOf(textOf(each)) <= columns)) fitted.push(...lines);
    else
      fitted.push(...(lines[0]!.aligned ? wrapTogether(lines, columns) : wrap(lines[0]!, columns)));
  }
  return fitted;
}

/** Breaks at spaces where it can. Later lines hang under the first. */
function wrap(line: Line, columns: number): Line[] {
  let cells = cellsOf(line);
  const margin = Math.min(
    Math.max(
      0,
      cells.findIndex(({ text }) => text !== " "),
    ),
    columns >> 2,
  );
  const hang = " ".repeat(margin + 2);
  const lines: Line[] = [];
  while (cells.length > 0) {
    const before = lines.length > 0 ? hang : "";
    const room = countWithin(cells, columns - before.length);
    const space = room < cells.length ? cells.slice(0, room + 1).findLastIndex(isSpace) : -1;
    const end = space > room / 2 ? space : room;
    lines.push(lineOf(before, cells.slice(0, end)));
    cells = cells.slice(end === space ? end + 1 : end);
  }
  return lines;
}

/** Cuts rows into bands at the same columns. Each band repeats the rows' labels. */
function wrapTogether(lines: Line[], columns: number): Line[] {
  const rows = lines.map(cellsOf);
  const labelWidth = Math.min(columns >> 1, ...rows.map(widthOfLabel));
  const labels = rows.map((cells) => cells.splice(0, countWithin(cells, labelWidth)));
  const bands: Line[] = [];
  while (rows.some((cells) => cells.length > 0)) {
    rows.forEach((cells, index) => {
      const band = cells.splice(0, countWithin(cells, Math.max(8, columns - labelWidth)));
      if (!band.every(isSpace)) bands.push(lineOf("", [...labels[index]!, ...band]));
    });
  }
  return bands;
}

/** A row's label is what stands before its value, which has a colour of its own. */
function widthOfLabel(cells: Cell[]): number {
  const end = cells.findIndex(({ style }) => style !== "plain" && style !== "part");
  return cells.slice(0, Math.max(0, end)).reduce((sum, { width }) => sum + width, 0);
}

const isSpace = ({ text }: Cell): boolean => text === " ";

/** How many cells fit in `columns`. It is never none, or wrapping would not end. */
function countWithin(cells: Cell[], columns: number): number {
  let left = columns;
  const over = cells.findIndex(({ width }) => (left -= width) < 0);
  return over < 0 ? cells.length : Math.max(1, over);
}

function cellsOf({ spans }: Line): Cell[] {
  const segmenter = new Intl.Segmenter();
  return spans.flatMap(([style, text]) =>
    Array.from(segmenter.segment(text), ({ segment }) => ({
      style,
      text: segment,
      width: widthOf(segment),
    })),
  );
}

function lineOf(margin: string, cells: Cell[]): Line {
  const spans: Span[] = [["plain", margin]];
  for (const { style, text } of cells) {
    const last = spans.at(-1)!;
    if (last[0] === style) last[1] += text;
    else spans.push([style, text]);
  }
  return { spans };
}
