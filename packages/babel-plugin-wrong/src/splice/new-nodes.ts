/**
 * Prints the few kinds of node that the plugin makes. Babel's generator would do, but starting it
 * for each store took longer than parsing the file.
 */
import type * as t from "@babel/types";

/** A piece of a node's text: code, a node, or a node that is an operand. */
export type Piece = string | t.Node | Operand | Mark;

/** A node that gets parentheses, unless it is sure to need none. */
export interface Operand {
  operand: t.Node;
}

/** Keeps what follows out of the figures for coverage. */
export const UNCOUNTED = "/* istanbul ignore next */ ";

/** Says what the text after it maps to: the user's next code, or nothing. */
export interface Mark {
  mapsTo: "here" | "nowhere";
}

export const HERE: Mark = { mapsTo: "here" };
/** Coverage leaves out a statement that begins so, even if a compiler has dropped our comments. */
const NOWHERE: Mark = { mapsTo: "nowhere" };

export const TRY = [NOWHERE, "try { ", HERE];

const operand = (node: t.Node): Operand => ({ operand: node });

/** In a list or an assignment, only a comma expression needs parentheses. */
const item = (node: t.Node): Piece => (node.type === "SequenceExpression" ? operand(node) : node);

function list(nodes: (t.Node | null)[]): Piece[] {
  const pieces: Piece[] = [];
  nodes.forEach((node, at) => {
    if (at > 0) pieces.push(", ");
    if (node) pieces.push(item(node));
  });
  return pieces;
}

/** A line separator in a string would count as a line break in the source map. */
const quoted = (text: string): string =>
  JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");

export function piecesOf(node: t.Node): Piece[] {
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "StringLiteral":
      return [quoted(node.value)];
    case "NumericLiteral":
      return [`${node.value}`];
    case "NullLiteral":
      return ["null"];
    case "ObjectExpression":
      return ["{}"];
    case "ArrayExpression":
      return ["[", ...list(node.elements), "]"];
    case "SequenceExpression":
      return list(node.expressions);
    case "AssignmentExpression":
      return [node.left, ` ${node.operator} `, item(node.right)];
    case "UnaryExpression":
      if (node.operator === "void") return ["void 0"];
      return [`${node.operator} `, operand(node.argument)];
    case "BinaryExpression":
      return [operand(node.left), ` ${node.operator} `, operand(node.right)];
    case "MemberExpression":
      return node.computed
        ? [operand(node.object), "[", node.property, "]"]
        : [operand(node.object), ".", node.property];
    case "CallExpression": {
      const types = node.typeParameters ?? node.typeArguments ?? "";
      return [operand(node.callee), types, "(", ...list(node.arguments), ")"];
    }
    // These two call our hooks. A compiler that lowers the `?.` would make a branch of it.
    case "OptionalMemberExpression":
      return [UNCOUNTED, node.object, "?.", node.property];
    case "OptionalCallExpression":
      return [UNCOUNTED, node.callee, node.optional ? "?.(" : "(", ...list(node.arguments), ")"];
    case "ArrowFunctionExpression":
      return ["(", ...list(node.params), ") => ", operand(node.body)];
    case "BlockStatement":
      return ["{ ", ...node.body, " }"];
    case "ExpressionStatement":
      return [node.expression, ";"];
    case "ReturnStatement":
      // What is returned may begin on the next line.
      return ["return (", node.argument!, ");"];
    case "TryStatement":
      return [...TRY, ...node.block.body, " } ", node.handler!];
    case "CatchClause":
      return [NOWHERE, "catch (", node.param!, ") ", node.body, " ", HERE];
    case "ThrowStatement":
      return [UNCOUNTED, "throw ", operand(node.argument), ";"];
    case "VariableDeclaration":
      return ["var ", ...list(node.declarations), ";"];
    case "VariableDeclarator":
      return node.init ? [node.id, " = ", item(node.init)] : [node.id];
    case "ImportDeclaration":
      return ["import { ", ...list(node.specifiers), " } from ", node.source, ";"];
    case "ImportSpecifier":
      return [node.imported, " as ", node.local];
    default:
      throw new Error(`Wrong cannot print a new ${node.type}.`);
  }
}
