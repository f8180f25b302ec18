/** Prints an edited tree. The user's nodes are copied from a text, and the plugin's are generated. */
import type * as t from "@babel/types";
import { editsIn, lostArguments, type Layout } from "./edits";
import { piecesOf, UNCOUNTED, type Mark } from "./new-nodes";
import type { Entry, OriginalTree } from "./original-tree";
import type { Output } from "./output";

const NEEDS_NO_PARENTHESES = new Set([
  "BlockStatement",
  "CallExpression",
  "Identifier",
  "MemberExpression",
  "ParenthesizedExpression",
  "StringLiteral",
  "Super",
  "ThisExpression",
]);

const STATEMENTS = new Set(["ExpressionStatement", "ImportDeclaration", "VariableDeclaration"]);

export class Printer {
  constructor(
    private readonly original: OriginalTree,
    private readonly layout: Layout,
    private readonly output: Output,
    private readonly isTypeScript: boolean,
  ) {}

  printFile(): void {
    this.applyEdits(this.original.root);
    this.output.copyTo(this.layout.text.code.length);
  }

  private applyEdits(entry: Entry): void {
    const { output } = this;
    for (const { start, end, content } of editsIn(entry, this.layout, this.isTypeScript)) {
      output.copyTo(start);
      for (const item of content) {
        if (typeof item === "string") {
          output.write(item);
        } else if ("mapsTo" in item) {
          this.mark(item);
        } else if ("inTypeScript" in item) {
          if (!this.isTypeScript) continue;
          if (item.beginsStatement) output.markHere();
          output.write(item.inTypeScript);
        } else if (start < end) {
          this.replace(item, end);
        } else {
          // Coverage leaves out a statement that maps to nowhere, unless more follows on its line.
          if (STATEMENTS.has(item.type)) output.markNowhere();
          if (item.type === "ExpressionStatement") output.write(UNCOUNTED);
          this.print(item, false);
        }
      }
    }
  }

  private mark({ mapsTo }: Mark): void {
    if (mapsTo === "here") this.output.markHere();
    else this.output.markNowhere();
  }

  private replace(node: t.Node, end: number): void {
    const { output } = this;
    const isWrapped = !NEEDS_NO_PARENTHESES.has(node.type);
    output.markHere();
    // The space separates a name from a keyword before it.
    output.write(isWrapped ? "(" : " ");
    this.print(node, false);
    output.skipTo(end);
    if (isWrapped) output.write(")");
  }

  private print(node: t.Node, isOperand: boolean): void {
    const { layout, output } = this;
    const text = layout.textFor?.(node);
    if (text !== undefined) return output.write(text);

    const entry = this.original.entries.get(node);
    const old = entry && !lostArguments(entry) && layout.counterpart(entry);
    const isWrapped = isOperand && !NEEDS_NO_PARENTHESES.has((old || node).type);
    if (isWrapped) output.write("(");
    if (old) {
      output.skipTo(old.start!);
      this.applyEdits(entry);
      output.copyTo(old.end!);
    } else {
      for (const piece of piecesOf(node)) {
        if (typeof piece === "string") output.write(piece);
        else if ("mapsTo" in piece) this.mark(piece);
        else if ("operand" in piece) this.print(piece.operand, true);
        else this.print(piece, false);
      }
    }
    if (isWrapped) output.write(")");
  }
}
