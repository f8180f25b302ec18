/** The table of a claim's parts, and the site string that carries it. */
import type * as t from "@babel/types";
import { PREFIX, type Form, type PartKind } from "../protocol";

export class Table {
  private readonly entries: string[] = [];

  private constructor(
    private readonly code: string,
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** There is no table for a node that another tool made: it has no text. */
  static of(claim: t.Node, code: string): Table | undefined {
    const { start, end } = claim;
    if (typeof start !== "number" || typeof end !== "number") return undefined;
    return end <= code.length ? new Table(code, start, end) : undefined;
  }

  covers({ start, end }: t.Node): boolean {
    return typeof start === "number" && start >= this.start && end! <= this.end;
  }

  textOf({ start, end }: t.Node): string {
    return this.code.slice(start!, end!);
  }

  get nextSlot(): number {
    return this.entries.length + 1;
  }

  /** Adds an entry, outermost first, and returns its slot. */
  add(kind: PartKind, node: t.Node): number {
    return this.entries.push(`${kind} ${this.rangeOf(node)}`);
  }

  rangeOf({ start, end }: t.Node): string {
    return `${start! - this.start} ${end! - this.start}`;
  }

  site(form: Form, guards: string): string {
    const source = this.code.slice(this.start, this.end);
    return `${PREFIX}${form}${guards}:${this.entries.join(",")}:${source}`;
  }
}
