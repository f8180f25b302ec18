/** Adds one claim's parts to its table, and wraps each in a store to the record. */
import type * as t from "@babel/types";
import type { Form, PartKind } from "../protocol";
import { guardOperands } from "./accidents";
import type { Callee } from "./callees";
import * as emit from "./emit";
import type { Findings } from "./find";
import { Guards } from "./guards";
import { recordOperands } from "./operands";
import { isConstant, kindOf, MAX_DEPTH } from "./policy";
import type { Source } from "./source";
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
  readonly findings: Findings;
  readonly variables: Variables;
  readonly guards: Guards;
  readonly isDenial: boolean;
  hasStores = false;
  usesHook = false;
  /** The latest part whose value the runtime will work out from its operands. */
  workedOut?: t.Node;
  private depth = 0;

  constructor(
    readonly table: Table,
    source: Source,
    { isJudged, isDenial }: Callee,
    /** The name of the record that stores go to. A callback has its own. */
    public record: string,
  ) {
    this.outerRecord = record;
    this.isDenial = isDenial;
    this.findings = source.findings;
    this.variables = source.variables;
    this.guards = new Guards(table, isJudged);
  }

  /** `a + 1` becomes `r[1] = (r[2] = a) + 1`. */
  part(expression: t.Expression, use: Use = "operand"): t.Expression {
    return replaceInner(expression, (node) => {
      if (!this.table.covers(node)) return node;
      const kind = this.kindOf(node, use);
      const slot = this.table.add(kind, node);
      if (kind === "const" || (kind === "function" && use !== "always")) return node;
      const rewritten = this.operands(node);
      if (this.guards.place(node, slot)) return this.keep(slot, rewritten);
      return use === "implied" ? rewritten : this.store(slot, rewritten);
    });
  }

  /** A part that coverage counts, as a statement or as a side of a branch. */
  countedPart(expression: t.Expression, use?: Use): t.Expression {
    return emit.inPlaceOf(expression, this.part(expression, use));
  }

  /** Records what is inside a node, and not the node. An assertion inside has a record of its own. */
  operands(node: t.Expression): t.Expression {
    if (this.findings.assertions.has(node)) return node;
    if (!this.hasRoomFor(1)) return node;
    guardOperands(node, this);
    return this.deeper(() => recordOperands(node, this))!;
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

  site(form: Form): string {
    return this.table.site(form, this.guards.toString());
  }

  /** Guards read the claim's own record, which outlasts a callback's: `c[8] = r[8] = f(n)`. */
  private keep(slot: number, value: t.Expression): t.Expression {
    const { record, outerRecord } = this;
    return this.store(slot, record === outerRecord ? value : emit.store(outerRecord, slot, value));
  }

  private kindOf(node: t.Node, use: Use): PartKind {
    const kind = kindOf(node);
    const isToldByText = kind === "literal" && isConstant(this.table.textOf(node));
    return isToldByText && use !== "always" ? "const" : kind;
  }
}
