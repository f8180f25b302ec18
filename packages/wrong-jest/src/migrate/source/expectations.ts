/** Finds each `expect(…)` in a file, and reads the chain that follows it. */
import type * as t from "@babel/types";
import {
  lastName,
  originOf,
  OWN_MODULES,
  unwrap,
  type Place,
} from "babel-plugin-wrong/internal/syntax";
import { whyNoRule } from "../claims";
import type { Reason } from "../claims/reasons";
import type { SourceFile } from "./file";

export type Call = Place<t.CallExpression>;

/** `expect(…).resolves.not.matcher(…)`. */
export interface Expectation {
  expect: Call;
  /** The module that `expect` is from. Absent for the global. */
  module: string | undefined;
  /** The matcher's call, or as much of the chain as there is. */
  whole: Place;
  matcher: string;
  isNot: boolean;
  promise: "resolves" | "rejects" | undefined;
  /** Why the chain itself can have no claim. */
  reason: Reason | undefined;
}

const RUNNERS = [undefined, "@jest/globals", "vitest"];
const MODIFIERS = ["", "not", "resolves", "rejects", "resolves.not", "rejects.not"];
const VERBS = ["assert", "deny"];
const VARIANTS = ["soft", "poll"];

export function expectationsIn({ places }: SourceFile): Expectation[] {
  const found: Expectation[] = [];
  const assertions: Place[] = [];
  const redefined = new Set<string | undefined>();
  for (const place of places) {
    if (place.node.type !== "CallExpression") continue;
    const callee = unwrap(place.node.callee);
    const member = callee.type === "MemberExpression" ? lastName(callee) : undefined;
    const isProperty = member === "extend" || VARIANTS.includes(member!);
    const name = isProperty ? (callee as t.MemberExpression).object : callee;
    if (name.type !== "Identifier" && member !== "expect") continue;
    const origin = originOf(name, place.scope);
    const isRunners = origin?.keys.join(".") === "expect" && RUNNERS.includes(origin.module);
    if (OWN_MODULES.includes(origin?.module ?? "") && VERBS.includes(origin!.keys[0]!)) {
      assertions.push(place);
    }
    if (!isRunners && (name as t.Identifier).name !== "expect") continue;

    if (member === "extend") {
      for (const key of keysIn(place.node.arguments[0])) redefined.add(key);
    } else {
      const reason = !isRunners ? "foreign" : isProperty ? "variant" : undefined;
      found.push(read(place as Call, origin?.module, reason));
    }
  }
  const holders = aroundAny([...assertions, ...found.map(({ whole }) => whole)]);
  for (const each of found) {
    if (redefined.has(each.matcher)) each.reason = "custom";
    else if (holders.has(each.whole)) each.reason ??= "nested";
  }
  return found.sort((x, y) => x.expect.node.start! - y.expect.node.start!);
}

function aroundAny(places: Place[]): Set<Place> {
  const around = new Set<Place>();
  for (const place of places) {
    for (let at = place.parent; at && !around.has(at); at = at.parent) around.add(at);
  }
  return around;
}

function keysIn(object: t.Node | undefined): (string | undefined)[] {
  if (object?.type !== "ObjectExpression") return [];
  return object.properties.map((each) => ("key" in each ? lastName(each.key) : undefined));
}

function read(expect: Call, module: string | undefined, known: Reason | undefined): Expectation {
  const words: string[] = [];
  let whole: Place = expect;
  while (whole.key === "object" && whole.parent!.node.type === "MemberExpression") {
    whole = whole.parent!;
    words.push(lastName(whole.node) ?? "[…]");
  }
  const isCalled = whole.key === "callee" && whole.parent!.node.type === "CallExpression";
  if (isCalled) whole = whole.parent!;
  const isStatement = whole.parent!.node.type === "ExpressionStatement";
  const matcher = words.pop() ?? "";

  let reason: Reason | undefined;
  if (known === "foreign") reason = known;
  else if (!MODIFIERS.includes(words.join("."))) reason = "chai";
  else if (!isCalled) reason = isStatement ? "no-matcher" : "value-used";
  else if (matcher === "[…]" || matcher === "") reason = "no-claim";
  else reason = whyNoRule(matcher) ?? known;
  return {
    expect,
    module,
    whole,
    matcher,
    isNot: words.includes("not"),
    promise: (["resolves", "rejects"] as const).find((word) => words.includes(word)),
    reason,
  };
}
