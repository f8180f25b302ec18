/** Adds one claim's parts to its table, and wraps each in a store to the record. */
import type * as t from "@babel/types";
import type { PartKind } from "../protocol";
import * as emit from "./emit";
import type { Findings } from "./find";
import { recordOperands } from "./operands";
import { isConstant, kindOf, MAX_DEPTH } from "./policy";
import { replaceInner } from "./syntax";
import type { Table } from "./table";
import type { Variables } from "./variables";

/**
 * What a part's value is needed for.
 * - `operand`: it is stored, unless its text tells it.
 * - `always`: it is stored, because the store shows that it ran.
 * - `implied`: the runtime receives it anyway, or can work it out.
 */
type Use = "operand" | "always" | "implied";

export class Recorder {
  /** The name of the claim's own record, whose slot 0 holds the copy hook. */
  readonly outerRecord: string;
  hasStores = false;
  hasCopies = false;
  private depth = 0;

  constructor(
    readonly table: Table,
    readonly findings: Findings,
    readonly variables: Variables,
    /** The name of the record that stores go to. A callback has its own. */
    public record: string,
  ) {
    this.outerRecord = record;
  }

  /** `a + 1` becomes `r[1] = (r[2] = a) + 1`. */
  part(expression: t.Expression, use: Use = "operand"): t.Expression {
    return replaceInner(expression, (node) => {
      if (!this.table.covers(node)) return node;
      const kind = this.kindOf(node, use);
      const slot = this.table.add(kind, node);
      if (kind === "const" || (kind === "function" && use !== "always")) return node;
      const rewritten = this.operands(node);
      return use === "implied" ? rewritten : this.store(slot, rewritten);
    });
  }

  /** Records what is inside a node, and not the node. An assertion inside has a record of its own. */
  operands(node: t.Expression): t.Expression {
    if (this.findings.assertions.has(node)) return node;
    return this.deeper(() => recordOperands(node, this)) ?? node;
  }

  hasRoomFor(levels: number): boolean {
    return this.depth + levels <= MAX_DEPTH;
  }

  /** Does `work` one level down, unless that is too deep. */
  deeper<Result>(work: () => Result): Result | undefined {
    if (!this.hasRoomFor(1)) return undefined;
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }

  store(slot: number, value: t.Expression): t.Expression {
    this.hasStores = true;
    return emit.store(this.record, slot, value);
  }

  private kindOf(node: t.Node, use: Use): PartKind {
    const kind = kindOf(node);
    const isToldByText = kind === "literal" && isConstant(this.table.textOf(node));
    return isToldByText && use !== "always" ? "const" : kind;
  }
}
