/** A claim's guards: the places where it might pass by accident, and the parts that would tell. */
import type * as t from "@babel/types";
import type { GuardKind } from "../protocol";
import type { Table } from "./table";

interface Guard {
  kind: GuardKind;
  node: t.Node;
  parts: (t.Node | undefined)[];
}

/** A part is known by its range, because splitting an optional chain copies its nodes. */
const keyOf = ({ start, end }: t.Node): string => `${start} ${end}`;

export class Guards {
  /** Where the latest `try` block ends. A comparison in one may be there to throw. */
  tryEnd = 0;
  private readonly list: Guard[] = [];
  /** The parts that guards read. A slot is 0 until its part is recorded. */
  private readonly slots = new Map<string, number>();

  constructor(
    private readonly table: Table,
    /** False where the verdict is not Wrong's to give. */
    readonly isOn: boolean,
  ) {}

  /** Comes before the `parts` are recorded, or after they are reserved. A refusal quotes `node`. */
  add(kind: GuardKind, node: t.Node, ...parts: (t.Node | undefined)[]): void {
    if (!this.isOn || !this.table.covers(node)) return;
    this.list.push({ kind, node, parts });
    for (const part of parts) this.reserve(part);
  }

  /** For a part that is recorded before the guard that reads it is known. */
  reserve(part: t.Node | undefined): void {
    if (part) this.slots.set(keyOf(part), this.slotOf(part));
  }

  /** Notes a part's slot, and returns whether a guard reads it. */
  place(part: t.Node, slot: number): boolean {
    const isRead = this.slots.size > 0 && this.slots.has(keyOf(part));
    if (isRead) this.slots.set(keyOf(part), slot);
    return isRead;
  }

  slotOf(part: t.Node | undefined): number {
    return (part && this.slots.get(keyOf(part))) ?? 0;
  }

  /** As a site holds them: each after a comma. */
  toString(): string {
    const write = ({ kind, node, parts }: Guard): string =>
      [`,${kind}`, this.table.rangeOf(node), ...parts.map((part) => this.slotOf(part))].join(" ");
    return this.list.map(write).join("");
  }
}
