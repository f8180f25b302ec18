/** Finds a `some` or `find` that found nothing, and reads from its callback what it looked for. */
import { isObject, isProxy } from "../../shared/platform";
import { dataOf, propertyOf } from "../../values/kinds";
import { bodyOf } from "./deciding";
import { operandsOf } from "./operands";
import { keyOf, partsIn } from "./members";
import { calledName, calleeOf, receiverOf, type Part } from "./parts";
import { MATCHES, relationOf, type Relation } from "./relations";

const SEARCHES = new Set(["some", "find", "findIndex", "findLast", "findLastIndex"]);

export interface Search {
  /** The collection, where the claim names it. */
  part?: Part;
  items: readonly unknown[];
  wanted: unknown;
  /** How each item was compared with it. */
  relation: Relation;
  /** Keys that lead from each item to the value that was compared. */
  pick?: readonly PropertyKey[];
}

type Sought = Omit<Search, "items">;

/** The keys that lead from the item to a name in the callback, if the name stands for some of it. */
type Roots = (name: Part) => string[] | undefined;

export function failedSearchIn(root: Part): Search | undefined {
  for (const part of partsIn(root)) {
    const name = part.kind === "call" && part.ran ? calledName(part) : undefined;
    const search =
      name && SEARCHES.has(name) ? searchOf(part, name.startsWith("findLast")) : undefined;
    if (search) return search;
  }
  return undefined;
}

function searchOf(call: Part, isBackwards: boolean): Search | undefined {
  const part = receiverOf(calleeOf(call)!);
  const items = part?.value;
  const [returned, other] = bodyOf(call)?.children ?? [];
  if (isProxy(items) || !Array.isArray(items) || !returned?.ran || returned.value || other) return;

  const lastItem = dataOf(items, isBackwards ? 0 : items.length - 1);
  const sought = soughtBy(returned, rootsIn(returned, lastItem));
  return sought && { ...sought, part, items };
}

/**
 * The site has no entry for a parameter, so it is known by its value in the last call, whose record
 * is the one that is kept. Where no name has the item's value, the parameter is destructured.
 */
function rootsIn(test: Part, item: unknown): Roots {
  const parameter = partsIn(test).find(
    ({ kind, ran, value }) => kind === "name" && ran && Object.is(value, item),
  );
  if (parameter) return ({ source }) => (source === parameter.source ? [] : undefined);
  return ({ source, ran, value }) => {
    const field = isObject(item) && !isProxy(item) ? propertyOf(item, source) : undefined;
    return field && (!ran || Object.is(value, field.value)) ? [source] : undefined;
  };
}

function soughtBy(test: Part, roots: Roots): Sought | undefined {
  if (test.kind === "&&") return patternOf(test, roots);
  const name = test.kind === "call" ? calledName(test) : test.kind;
  const relation = relationOf(name ?? "", 2, false);
  const isEquality = relation?.asks === "identity" || relation?.asks === "equality";
  if (!relation || relation.isNegated || (!isEquality && name !== "includes")) return undefined;

  const sides = test.kind === "call" ? operandsOf(test).slice(-2) : test.children;
  const varying = sides.filter((side) =>
    partsIn(side).some((part) => part.kind === "name" && roots(part)),
  );
  const fixed = sides.find((side) => !varying.includes(side));
  const pick = varying.length === 1 ? pathOf(varying[0]!, roots) : undefined;
  const isInOrder = (isEquality && !relation.isPattern) || fixed === sides[1];
  return pick && fixed?.ran && isInOrder ? { relation, wanted: fixed.value, pick } : undefined;
}

/** `row.a === 1 && row.b === 2` looks for what `{ a: 1, b: 2 }` matches. */
function patternOf(test: Part, roots: Roots): Sought | undefined {
  const conjuncts = (part: Part): Part[] =>
    part.kind === "&&" ? part.children.flatMap(conjuncts) : [part];
  const entries: [PropertyKey, unknown][] = [];
  for (const conjunct of conjuncts(test)) {
    const sought = soughtBy(conjunct, roots);
    const isOfField = sought?.pick?.length === 1 && sought.relation.asks !== "search";
    if (!isOfField || isObject(sought.wanted)) return undefined;
    entries.push([sought.pick![0]!, sought.wanted]);
  }
  return { relation: MATCHES, wanted: Object.fromEntries(entries) };
}

function pathOf(part: Part, roots: Roots): string[] | undefined {
  if (part.kind === "name") return roots(part);
  const key = part.kind === "member" ? keyOf(part) : undefined;
  const path = key === undefined ? undefined : pathOf(receiverOf(part)!, roots);
  return path && [...path, key!];
}
