/** The parts inside array, object and JSX literals. The nested literals are not parts themselves. */
import type * as t from "@babel/types";
import { kindOf } from "./policy";
import type { Recorder } from "./recorder";
import { keyName, replaceInner } from "./syntax";

export function recordContents(node: t.Expression, recorder: Recorder): t.Expression {
  switch (node.type) {
    case "ArrayExpression":
      node.elements = node.elements.map((element) => {
        if (element?.type === "SpreadElement") return recordSpread(element, recorder);
        return element && recordContent(element, recorder);
      });
      break;
    case "ObjectExpression":
      for (const entry of node.properties) {
        if (entry.type === "SpreadElement") recordSpread(entry, recorder);
        else if (entry.type === "ObjectProperty") recordProperty(entry, recorder);
      }
      break;
    case "JSXElement":
      for (const attribute of node.openingElement.attributes) {
        if (attribute.type === "JSXSpreadAttribute") recordSpread(attribute, recorder);
        else if (attribute.value) recordMarkup(attribute.value, recorder);
      }
      for (const child of node.children) recordMarkup(child, recorder);
      break;
    case "JSXFragment":
      for (const child of node.children) recordMarkup(child, recorder);
      break;
  }
  return node;
}

/** The entry has the range of the argument, without the dots. */
export function recordSpread<Spread extends { argument: t.Expression }>(
  spread: Spread,
  recorder: Recorder,
): Spread {
  spread.argument = replaceInner(spread.argument, (argument) => {
    if (!recorder.table.covers(argument)) return argument;
    recorder.table.add("spread", argument);
    return recorder.part(argument);
  });
  return spread;
}

function recordContent(content: t.Expression, recorder: Recorder): t.Expression {
  return replaceInner(content, (node) => {
    const kind = kindOf(node);
    if (kind === "function") return node;
    return kind === "literal" ? recorder.operands(node) : recorder.part(node);
  });
}

function recordProperty(entry: t.ObjectProperty, recorder: Recorder): void {
  // `{ __proto__ }` makes a property, and `{ __proto__: … }` would set the prototype.
  if (entry.shorthand && keyName(entry.key, false) === "__proto__") return;
  if (entry.computed) entry.key = recordContent(entry.key as t.Expression, recorder);
  const value = recordContent(entry.value as t.Expression, recorder);
  if (value === entry.value) return;
  entry.value = value;
  entry.shorthand = false;
}

function recordMarkup(node: t.Node, recorder: Recorder): void {
  if (node.type === "JSXElement" || node.type === "JSXFragment") {
    recorder.operands(node);
  } else if (node.type === "JSXExpressionContainer") {
    if (node.expression.type === "JSXEmptyExpression") return;
    node.expression = recordContent(node.expression, recorder);
  }
}
