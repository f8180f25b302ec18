/** A test file's text and syntax tree, and the habits that new text should follow. */
import type * as t from "@babel/types";
import { parse, placesIn, type Place } from "babel-plugin-wrong/internal/syntax";

export interface Range {
  start: number;
  end: number;
}

export interface Edit extends Range {
  text: string;
}

export const rangeOf = (node: t.Node | t.Comment): Range => node as Range;

export const holds = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export class SourceFile {
  readonly tree: t.File;
  /** Every node, outermost first. */
  readonly places: Place[];
  readonly newline: string;
  readonly quote: string;
  readonly semicolon: string;
  private lastAsked = 0;

  /** Throws if the text does not parse. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.tree = parse(text, path);
    this.places = placesIn(this.tree.program, Object.keys);
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    const string = this.places.find(
      ({ node, parent }) => node.type === "StringLiteral" && parent!.node.type !== "JSXAttribute",
    );
    this.quote = string ? text[string.node.start!]! : '"';
    const statement = this.places.find(({ node }) => node.type === "ExpressionStatement");
    this.semicolon = !statement || text[this.endOf(statement.node) - 1] === ";" ? ";" : "";
  }

  textOf(node: t.Node | t.Comment): string {
    return this.text.slice(node.start!, node.end!);
  }

  /** The end of a statement, without a semicolon that begins a later line, as in `;[a, b] = …`. */
  endOf(statement: t.Node): number {
    const { start, end } = rangeOf(statement);
    if (this.text[end - 1] !== ";" || this.lineBefore(end - 1).trim() !== "") return end;
    const inner = this.places.filter(({ parent }) => parent?.node === statement);
    return Math.max(start, ...inner.map(({ node }) => node.end!));
  }

  quoted(text: string): string {
    const inside = JSON.stringify(text).slice(1, -1);
    if (this.quote === '"') return `"${inside}"`;
    return `'${inside.replace(/\\.|'/g, (each) => (each === '\\"' ? '"' : each === "'" ? "\\'" : each))}'`;
  }

  /** The text from the start of a position's line up to it. */
  lineBefore(at: number): string {
    let start = at;
    while (start > 0 && !"\n\r\uFEFF".includes(this.text[start - 1]!)) start--;
    return this.text.slice(start, at);
  }

  indentAt(at: number): string {
    return /^[ \t]*/.exec(this.lineBefore(at))![0];
  }

  /** The nodes inside a node, and itself. */
  within(place: Place): Place[] {
    const { places } = this;
    // Statements are asked about in order, so the search goes on from the last one.
    const next = places.indexOf(place, this.lastAsked);
    const first = (this.lastAsked = next === -1 ? places.indexOf(place) : next);
    let end = first + 1;
    while (end < places.length && holds(rangeOf(place.node), rangeOf(places[end]!.node))) end++;
    return places.slice(first, end);
  }
}
