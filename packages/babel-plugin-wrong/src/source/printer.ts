/** Prints an edited tree. The user's nodes are copied from the text; Babel prints the plugin's. */
import generate from "@babel/generator";
import * as t from "@babel/types";
import { editsOf, type Edit } from "./edits";
import { childrenAt, keysOf, type OriginalTree } from "./original-tree";
import type { Output } from "./output";
import type { Text } from "./text";

/** Stands for one of the user's nodes in Babel's output. Babel escapes it in any string. */
const HOLE = "\0";

/** Expressions that need no parentheses as an operand. */
const TIGHT = new Set([
  "CallExpression",
  "Identifier",
  "MemberExpression",
  "ParenthesizedExpression",
  "StringLiteral",
  "Super",
  "ThisExpression",
]);

const isLoose = (node: t.Node): boolean => t.isExpression(node) && !TIGHT.has(node.type);

export class Printer {
  constructor(
    private readonly original: OriginalTree,
    private readonly text: Text,
    private readonly output: Output,
    private readonly isTypeScript: boolean,
  ) {}

  printFile(program: t.Program): void {
    this.applyAll(this.editsOf(program)!);
    this.output.copyTo(this.text.code.length);
  }

  private editsOf(node: t.Node): Edit[] | undefined {
    return this.original.isUntouched(node) ? [] : editsOf(node, this.original, this.text);
  }

  private applyAll(edits: Edit[]): void {
    const { output } = this;
    for (const { start, end, content } of edits) {
      output.copyTo(start);
      for (const item of content) {
        if (typeof item === "string") {
          output.write(item);
        } else if ("inTypeScript" in item) {
          if (!this.isTypeScript) continue;
          if (item.beginsStatement) output.mark(start);
          output.write(item.inTypeScript);
        } else if (start < end) {
          this.replace(item, start, end);
        } else {
          // Coverage leaves out a statement that maps to nowhere.
          if (t.isStatement(item)) output.mark();
          this.printNew(item);
        }
      }
    }
  }

  private replace(node: t.Node, start: number, end: number): void {
    const { output } = this;
    const edits = this.editsOf(node);
    if (edits && node.start === start && node.end === end) return this.printOld(node, edits);

    const isWrapped = isLoose(node);
    output.mark(start);
    // The space parts a name from a keyword before it.
    output.write(isWrapped ? "(" : " ");
    this.print(node, edits);
    output.skipTo(end);
    if (isWrapped) output.write(")");
  }

  private print(node: t.Node, edits = this.editsOf(node)): void {
    if (edits) this.printOld(node, edits);
    else this.printNew(node);
  }

  private printOld(node: t.Node, edits: Edit[]): void {
    this.output.skipTo(node.start!);
    this.applyAll(edits);
    this.output.copyTo(node.end!);
  }

  private printNew(node: t.Node): void {
    // Most new nodes are stores, and Babel's printer is slow to start.
    const slot = t.isAssignmentExpression(node, { operator: "=" }) && slotOf(node.left);
    if (slot && !t.isSequenceExpression(node.right)) {
      this.output.write(`${slot} = `);
      return this.print(node.right);
    }

    const holes: [t.Node, Edit[]][] = [];
    const withHoles = (child: t.Node): t.Node => {
      const edits = this.editsOf(child);
      if (!edits) return mapChildren(child, withHoles);
      const hole: t.Identifier = {
        type: "Identifier",
        name: `${HOLE}${holes.push([child, edits]) - 1}${HOLE}`,
      };
      return isLoose(child) ? t.parenthesizedExpression(hole) : hole;
    };
    const { code } = generate(mapChildren(node, withHoles), { concise: true, comments: false });
    code.split(HOLE).forEach((piece, at) => {
      if (at % 2 === 0) this.output.write(piece);
      else this.printOld(...holes[Number(piece)]!);
    });
  }
}

/** The text of `record[3]`. */
const slotOf = (node: t.Node): string | false =>
  node.type === "MemberExpression" &&
  node.object.type === "Identifier" &&
  node.property.type === "NumericLiteral" &&
  node.start === undefined &&
  `${node.object.name}[${node.property.value}]`;

function mapChildren(node: t.Node, change: (child: t.Node) => t.Node): t.Node {
  const changed = keysOf(node).map((key) => {
    const children = childrenAt(node, key);
    if (!Array.isArray(children)) return [key, children && change(children)];
    return [key, children.map((child) => child && change(child))];
  });
  return { ...node, ...Object.fromEntries(changed) } as t.Node;
}
