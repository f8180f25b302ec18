/** Where an `expect` stands, and whether a claim may stand there. */
import type * as t from "@babel/types";
import { isFunction, isMember, lastName, rootOf } from "babel-plugin-wrong/internal/syntax";
import type { Place } from "babel-plugin-wrong/internal/syntax";
import { nameOf } from "../claims";
import { leave } from "../claims/reasons";
import type { Expectation } from "./expectations";
import type { SourceFile } from "./file";

export interface Position {
  /** The statement, the arrow function whose body this is, or the array for `Promise.all`. */
  holder: Place;
  isAwaited: boolean;
}

/** These do something else when their callback's value turns from truthy to `undefined`. */
const SEARCHES = /^(?:every|some|filter|find\w*|reduce\w*|waitUntil)$/;

/** `isAsync` says that the assertion will return a promise. */
export function positionOf(
  { whole, promise }: Expectation,
  isAsync: boolean,
  isVitest: boolean,
): Position {
  const isAwaited = whole.parent!.node.type === "AwaitExpression";
  let place = isAwaited ? whole.parent! : whole;
  while (place.parent!.node.type === "ParenthesizedExpression") place = place.parent!;
  const holder = place.parent!;
  let owner: Place | undefined = holder;
  while (owner && !isFunction(owner.node)) owner = owner.parent;
  const taker = owner && takerOf(owner)?.at(-1);
  if (isAsync && taker === "forEach") leave("unawaited");

  if (holder.node.type === "ExpressionStatement") {
    if (promise && !isAwaited) leave("unawaited");
  } else if (holder.node.type === "ArrayExpression") {
    if (takerOf(holder)?.join(".") !== "Promise.all") leave("value-used");
  } else if (holder.node.type === "ReturnStatement" || place.key === "body") {
    // Vitest's matchers return something truthy, so `items.every((n) => expect(n).toBe(1))` checks all.
    if (isVitest && !promise && (taker === undefined || SEARCHES.test(taker))) leave("value-used");
  } else {
    leave("value-used");
  }
  return { holder, isAwaited };
}

/** The names in the callee of the call that takes this as an argument. */
const takerOf = ({ key, parent }: Place): string[] | undefined =>
  key === "arguments" ? wordsOf((parent!.node as t.CallExpression).callee) : undefined;

/** The lines that a comment exempts from a check. Prettier may spread a claim over more. */
export function directedLines({ tree }: SourceFile): Set<number> {
  const lines = new Set<number>();
  for (const { value, loc } of tree.comments!) {
    if (ABOUT_NEXT_LINE.test(value)) lines.add(loc!.end.line + 1);
    else if (/lint-disable-line/.test(value)) lines.add(loc!.end.line);
  }
  return lines;
}

export const ABOUT_NEXT_LINE =
  /@ts-(?:ignore|expect-error)|\$Flow[A-Z]|lint-disable-next-line|biome-ignore/;

const FACTORIES = ["mock", "doMock", "unstable_mockModule", "hoisted"];
const FAILING = ["failing", "fails"];

/** Leaves an `expect` whose surroundings could tell a claim from it. `expects` are all the file's. */
export function checkSurroundings({ whole }: Expectation, expects: Map<Place, Expectation>): void {
  let isSameFunction = true;
  for (let place = whole; place.parent; place = place.parent) {
    const { node } = place.parent;
    const outer = expects.get(place.parent);
    if (outer && !passesErrorsOn(outer)) leave("caught");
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

/** True for `.not.toThrow()`, which fails whatever is thrown. */
const passesErrorsOn = ({ matcher, isNot, promise, whole }: Expectation): boolean =>
  nameOf(matcher) === "toThrow" &&
  isNot &&
  !promise &&
  (whole.node as t.CallExpression).arguments?.length === 0;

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
