/** A piece of the user's text, and how it is written as a part of a claim. */
import type * as t from "@babel/types";
import { isMember, unwrap, type Scope } from "babel-plugin-wrong/internal/syntax";
import { kindOf, valueOf, type Kind } from "./kinds";

/** These may stand before a dot. */
const PRIMARY = new Set([
  "ArrayExpression",
  "CallExpression",
  "Identifier",
  "MemberExpression",
  "OptionalCallExpression",
  "OptionalMemberExpression",
  "ParenthesizedExpression",
  "RegExpLiteral",
  "StringLiteral",
  "TaggedTemplateExpression",
  "TemplateLiteral",
  "ThisExpression",
  "TSNonNullExpression",
]);

/** These may stand after `!` too. */
const UNARY = new Set([
  "BigIntLiteral",
  "BooleanLiteral",
  "NewExpression",
  "NullLiteral",
  "NumericLiteral",
  "UnaryExpression",
  "UpdateExpression",
]);

const ARITHMETIC = ["+", "-", "*", "/", "%", "**"];

export class Operand {
  readonly kind: Kind;
  /** The expression that gives its value, past type syntax and constants. */
  readonly value: t.Node | undefined;

  /** With no node, it is an `await` that the claim adds. */
  constructor(
    readonly text: string,
    readonly node: t.Node | undefined,
    readonly scope: Scope,
  ) {
    this.kind = node ? kindOf(node, scope) : "unknown";
    this.value = node && valueOf(node, scope).node;
  }

  /** As an argument or an item. */
  toString(): string {
    return this.text;
  }

  /** Before a dot. */
  get asObject(): string {
    const { node, text } = this;
    const isWholeNew =
      node?.type === "NewExpression" && node.end! > node.callee.end! && text.endsWith(")");
    return isWholeNew || PRIMARY.has(node?.type ?? "") ? text : `(${text})`;
  }

  /** After `!` or `await`. */
  get asUnary(): string {
    return UNARY.has(this.node?.type ?? "") ? this.text : this.asObject;
  }

  /** On either side of a comparison. */
  get asSide(): string {
    const { node } = this;
    const isArithmetic = node?.type === "BinaryExpression" && ARITHMETIC.includes(node.operator);
    return isArithmetic ? this.text : this.asUnary;
  }

  /** True for `a?.b`, which skips whatever is joined to it when `a` is missing. */
  get isOptional(): boolean {
    let node = this.node;
    while (node?.type === "TSNonNullExpression") node = node.expression;
    return node?.type === "OptionalMemberExpression" || node?.type === "OptionalCallExpression";
  }

  /** True for a name or a chain of properties, which a claim may read twice. */
  get isReference(): boolean {
    return this.node !== undefined && isReference(this.node);
  }

  /** The value of a string or a number that is written out in place. */
  get literal(): string | number | undefined {
    const { node } = this;
    if (node?.type === "StringLiteral" || node?.type === "NumericLiteral") return node.value;
    const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
    return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
  }
}

function isReference(expression: t.Node): boolean {
  const node = unwrap(expression);
  if (!isMember(node)) return node.type === "Identifier" || node.type === "ThisExpression";
  const { object, property, computed } = node;
  const isWritten = property.type === "StringLiteral" || property.type === "NumericLiteral";
  return (!computed || isWritten || isReference(property)) && isReference(object);
}
