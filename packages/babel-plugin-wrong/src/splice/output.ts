/** Collects the rewritten text, and moves each mapping of the old text along with its code. */
import { encode, type Segment } from "./maps";
import { LINE_BREAK, type Text } from "./text";

/** An edit's node cannot be found in the text, because a compiler has moved or changed it. */
export class NoMatch extends Error {}

export class Output {
  code = "";
  /** Every line keeps its number, so only columns differ. */
  private readonly lines: Segment[][] = [[]];
  private lineStart = 0;
  /** How far the old text has been read, and how many of the mappings of its current line. */
  private position = 0;
  private segmentsRead = 0;

  /** `old` has the mappings of the old text, line by line. */
  constructor(
    private readonly text: Text,
    private readonly old: Segment[][],
  ) {}

  /** Adds new code, which has no line break. It maps to the position that was last marked. */
  write(code: string): void {
    this.code += code;
  }

  /** Copies the old text, from where it was left up to `end`. */
  copyTo(end: number): void {
    if (end < this.position) throw new NoMatch();
    const { code, lineStarts } = this.text;
    while (this.position < end) {
      const { line, position } = this;
      const nextLine = lineStarts[line + 1] ?? Infinity;
      const stop = Math.min(end, nextLine);
      const from = position - lineStarts[line]!;
      const shift = this.column - from;
      const segments = this.old[line] ?? [];
      for (
        ;
        (segments[this.segmentsRead]?.[0] ?? Infinity) < stop - lineStarts[line]!;
        this.segmentsRead++
      ) {
        const segment = segments[this.segmentsRead]!;
        if (segment[0] >= from) this.add(segment[0] + shift, segment);
      }
      this.code += code.slice(position, stop);
      this.position = stop;
      if (stop === nextLine) this.startLine(0);
    }
  }

  /** Passes over the old text up to `end`, and keeps only its comments and line breaks. */
  skipTo(end: number): void {
    if (end < this.position) throw new NoMatch();
    if (end === this.position) return;
    const layout = this.text.layoutBetween(this.position, end);
    for (const { index, 0: lineBreak } of layout.matchAll(LINE_BREAK)) {
      this.startLine(index + lineBreak.length);
    }
    this.code += layout;
    this.position = end;
  }

  /** Maps what is written next to where the old text's next character was mapped. */
  markHere(): void {
    const column = this.position - this.text.lineStarts[this.line]!;
    const segments = this.old[this.line] ?? [];
    let at = this.segmentsRead;
    while (at < segments.length && segments[at]![0] <= column) at++;
    this.add(this.column, segments[at - 1] ?? [0]);
  }

  markNowhere(): void {
    this.add(this.column, [0]);
  }

  get mappings(): string {
    return encode(this.lines);
  }

  private get line(): number {
    return this.lines.length - 1;
  }

  private get column(): number {
    return this.code.length - this.lineStart;
  }

  private add(column: number, segment: Segment): void {
    const segments = this.lines[this.line]!;
    if (segments.at(-1)?.[0] === column) segments.pop();
    segments.push(segment.with(0, column) as Segment);
  }

  private startLine(offset: number): void {
    this.lines.push([]);
    this.lineStart = this.code.length + offset;
    this.segmentsRead = 0;
  }
}
