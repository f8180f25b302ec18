/** A file's text, and questions about what lies between its nodes. */
import type * as t from "@babel/types";
import type { Segment } from "./maps";

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

const TOKEN = /[\w$]+|\S/g;

export class Text {
  readonly lineStarts = [0];
  private readonly commentEnds = new Map<number, number>();
  private readonly commentStarts = new Map<number, number>();

  constructor(
    readonly code: string,
    comments: t.Comment[],
  ) {
    for (const { index, 0: lineBreak } of code.matchAll(LINE_BREAK)) {
      this.lineStarts.push(index + lineBreak.length);
    }
    for (const { start, end } of comments) {
      this.commentEnds.set(start!, end!);
      this.commentStarts.set(end!, start!);
    }
  }

  /** The identity source map: each token maps to itself. */
  ownMappings(): Segment[][] {
    return this.lineStarts.map((start, line) => {
      const segments: Segment[] = [];
      for (const { index } of this.code.slice(start, this.lineStarts[line + 1]).matchAll(TOKEN)) {
        segments.push([index, 0, line, index]);
      }
      return segments;
    });
  }

  /** Where the last token before a position ends, or 0 if there is none. */
  endOfTokenBefore(position: number): number {
    let at = position;
    while (this.commentStarts.has(at) || /\s/.test(this.code.charAt(at - 1))) {
      at = this.commentStarts.get(at) ?? at - 1;
    }
    return at;
  }

  /** The last `)` between two positions that is not in a comment. */
  lastParenthesis(start: number, end: number): number | undefined {
    for (let at = this.endOfTokenBefore(end); at > start; at = this.endOfTokenBefore(at - 1)) {
      if (this.code[at - 1] === ")") return at - 1;
    }
    return undefined;
  }

  /** The comments and the line breaks between two positions, without the code. */
  layoutBetween(start: number, end: number): string {
    let layout = "";
    for (let at = start; at < end;) {
      const next = this.commentEnds.get(at) ?? at + 1;
      const piece = this.code.slice(at, next);
      if (piece.length > 1 || /[\n\r\u2028\u2029]/.test(piece)) layout += piece;
      at = next;
    }
    return layout;
  }
}
