/** Where an `expect` stands, and whether a claim may stand there. */
import type * as t from "@babel/types";
import { isFunction, isMember, lastName, rootOf } from "babel-plugin-wrong/internal/syntax";
import type { Place } from "babel-plugin-wrong/internal/syntax";
import { leave } from "../claims/reasons";
import type { Expectation } from "./expectations";

export interface Position {
  /** The statement, or the arrow function whose body this is. */
  holder: Place;
  isAwaited: boolean;
}

export function positionOf({ whole, promise }: Expectation): Position {
  const isAwaited = whole.parent!.node.type === "AwaitExpression";
  let place = isAwaited ? whole.parent! : whole;
  while (place.parent!.node.type === "ParenthesizedExpression") place = place.parent!;
  const holder = place.parent!;
  const { type } = holder.node;
  if (type === "ExpressionStatement") {
    if (promise && !isAwaited) leave("unawaited");
  } else if (type !== "ReturnStatement" && !(isFunction(holder.node) && place.key === "body")) {
    leave("value-used");
  }
  return { holder, isAwaited };
}

const FACTORIES = ["mock", "doMock", "unstable_mockModule", "hoisted"];
const FAILING = ["failing", "fails"];

/** Leaves an `expect` whose surroundings could tell a claim from it. `expects` are all the file's. */
export function checkSurroundings({ whole }: Expectation, expects: Set<Place>): void {
  let isSameFunction = true;
  for (let place = whole; place.parent; place = place.parent) {
    const { node } = place.parent;
    if (expects.has(place.parent)) leave("caught");
    // A claim turns an error in its parts into its own failure, and counts as an assertion first.
    if (node.type === "TryStatement" && place.key === "block" && node.handler && isSameFunction) {
      leave("caught");
    }
    if (node.type === "CallExpression" && place.key === "arguments") {
      const words = wordsOf(node.callee);
      if (words.some((word) => FAILING.includes(word))) leave("caught");
      if (isFactory(node.callee)) leave("mock-factory");
    }
    // A function that is declared in a `try` may be called from anywhere.
    if (node.type === "FunctionDeclaration") isSameFunction = false;
  }
}

const isFactory = (callee: t.Node): boolean =>
  isMember(callee) &&
  FACTORIES.includes(lastName(callee)!) &&
  ["jest", "vi"].includes(lastName(rootOf(callee))!);

/** The names in `test.failing.each(table)`. */
export function wordsOf(callee: t.Node): string[] {
  if (callee.type === "CallExpression") return wordsOf(callee.callee);
  if (callee.type === "TaggedTemplateExpression") return wordsOf(callee.tag);
  return [...(isMember(callee) ? wordsOf(callee.object) : []), lastName(callee) ?? ""];
}
