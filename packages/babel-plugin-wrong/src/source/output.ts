/** Collects the rewritten text, and maps each token that is copied to where it came from. */
import { LINE_BREAK, type Text } from "./text";

type Segment = [column: number] | [column: number, source: 0, line: number, originalColumn: number];

const TOKEN_OR_BREAK = new RegExp(`(${LINE_BREAK.source})|[\\w$]+|\\S`, "g");

export class Output {
  code = "";
  /** Every line keeps its number, so only columns differ. */
  private readonly lines: Segment[][] = [[]];
  private lineStart = 0;
  private readonly originalLineStarts: number[];
  /** How much of the original has been dealt with. */
  private position = 0;

  constructor(private readonly text: Text) {
    const breaks = Array.from(text.code.matchAll(LINE_BREAK));
    this.originalLineStarts = [0, ...breaks.map((each) => each.index + each[0].length)];
  }

  /** Adds new code, which has no line break. It belongs to the place that was last marked. */
  write(code: string): void {
    this.code += code;
  }

  /** Copies the original, from where it was left up to `end`. */
  copyTo(end: number): void {
    const piece = this.text.code.slice(this.position, end);
    for (const { index, 1: lineBreak } of piece.matchAll(TOKEN_OR_BREAK)) {
      if (lineBreak) this.startLine(index + lineBreak.length);
      else this.mark(this.position + index, index);
    }
    this.code += piece;
    this.position = Math.max(this.position, end);
  }

  /** Passes over the original up to `end`, and keeps only its comments and line breaks. */
  skipTo(end: number): void {
    const layout = this.text.layoutBetween(this.position, end);
    for (const { index, 0: lineBreak } of layout.matchAll(LINE_BREAK)) {
      this.startLine(index + lineBreak.length);
    }
    this.code += layout;
    this.position = Math.max(this.position, end);
  }

  /** Maps what is written next to a position on this line, or to nowhere. */
  mark(position?: number, ahead = 0): void {
    const line = this.lines.length - 1;
    const segments = this.lines[line]!;
    const column = this.code.length + ahead - this.lineStart;
    if (segments.at(-1)?.[0] === column) segments.pop();
    if (position === undefined) segments.push([column]);
    else segments.push([column, 0, line, position - this.originalLineStarts[line]!]);
  }

  /** The map, with its mappings not yet encoded. */
  map(filename: string, original: string): object {
    const mappings = this.lines;
    return { version: 3, names: [], sources: [filename], sourcesContent: [original], mappings };
  }

  private startLine(ahead: number): void {
    this.lines.push([]);
    this.lineStart = this.code.length + ahead;
  }
}
