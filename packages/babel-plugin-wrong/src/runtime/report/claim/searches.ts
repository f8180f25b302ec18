/** Finds a `some` or `find` that found nothing, and reads from its callback what it looked for. */
import { isObject, isProxy } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import type { Search } from "../formatters/closest";
import { operandsOf } from "./deciding";
import { keyOf, partsIn } from "./members";
import { calledName, calleeOf, receiverOf, type Part } from "./parts";

const SEARCHES = new Set(["some", "find", "findIndex", "findLast", "findLastIndex"]);

type Sought = Omit<Search, "items">;

/** The callback's last call, whose record is the one that is kept. */
interface LastCall {
  item: unknown;
  /** The text of the callback before its body. */
  parameters: string;
}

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
  const items = receiverOf(calleeOf(call)!)?.value;
  const callback = call.children.find((child) => child.kind === "callback");
  const body = callback?.children[0];
  const [returned, other] = body?.children ?? [];
  if (isProxy(items) || !Array.isArray(items) || !returned?.ran || returned.value || other) return;

  const parameters = call.site.source.slice(callback!.start, body!.start);
  const sought = soughtBy(returned, {
    item: dataOf(items, isBackwards ? 0 : items.length - 1),
    parameters,
  });
  return sought && { ...sought, items };
}

function soughtBy(test: Part, last: LastCall): Sought | undefined {
  if (test.kind === "&&") return patternOf(test, last);
  const operator = test.kind === "call" ? calledName(test) : test.kind === "==" ? "===" : test.kind;
  if (operator !== "===" && operator !== "equal" && operator !== "matches") return undefined;

  const sides = test.kind === "call" ? operandsOf(test).slice(-2) : test.children;
  const varying = sides.filter((side) => partsIn(side).some((part) => isParameter(part, last)));
  const fixed = sides.find((side) => !varying.includes(side));
  const pick = varying.length === 1 ? pathOf(varying[0]!, last) : undefined;
  const isPatternFirst = operator === "matches" && fixed === sides[0];
  return pick && fixed?.ran && !isPatternFirst
    ? { operator, wanted: fixed.value, pick }
    : undefined;
}

/** `row.a === 1 && row.b === 2` looks for what `{ a: 1, b: 2 }` matches. */
function patternOf(test: Part, last: LastCall): Sought | undefined {
  const conjuncts = (part: Part): Part[] =>
    part.kind === "&&" ? part.children.flatMap(conjuncts) : [part];
  const wanted: Record<PropertyKey, unknown> = {};
  for (const conjunct of conjuncts(test)) {
    const sought = soughtBy(conjunct, last);
    const [key, deeper] = sought?.pick ?? [];
    if (!sought || isObject(sought.wanted) || key === undefined || deeper !== undefined) return;
    Object.defineProperty(wanted, key, {
      value: sought.wanted,
      enumerable: true,
      configurable: true,
    });
  }
  return { operator: "matches", wanted };
}

const isParameter = ({ kind, source }: Part, { parameters }: LastCall): boolean =>
  kind === "name" && parameters.split(/[^\p{ID_Continue}$]+/u).includes(source);

/** The keys that lead from the item to this part. A part that did not run is taken on its text. */
function pathOf(part: Part, last: LastCall): string[] | undefined {
  const { item } = last;
  if (part.kind === "name") {
    const isDestructured = /^[^:]*\{/.test(
      last.parameters.split("=>")[0]!.replace(/\)\s*\{[^]*/, ""),
    );
    const value = isDestructured && isObject(item) ? dataOf(item, part.source) : item;
    if (part.ran && !Object.is(part.value, value)) return undefined;
    return isDestructured ? [part.source] : [];
  }
  const key = part.kind === "member" ? keyOf(part) : undefined;
  const path = key === undefined ? undefined : pathOf(receiverOf(part)!, last);
  return path && [...path, key!];
}
