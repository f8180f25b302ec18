/** A search through items that found nothing: the item that came closest, and how it differs. */
import { line, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { isIterable, isUsedUpByReading, limitFor, take } from "../../values/iterables";
import { isWildcard } from "../../values/patterns";
import { failedSearchIn, isCompared, LABEL_ROOM, type Decision, type Search } from "../claim";
import {
  closestIn,
  comparerFor,
  differencesOf,
  follow,
  LONGEST_SEARCHED,
  nearestRange,
  nearness,
  wantedBy,
  type Path,
} from "../compare";
import { DifferenceLines, nearText, valueLines } from "../layout";
import type { Printer } from "../print";
import { AT_A_GLANCE, type Explainer } from "./explainer";

const MOST_DIFFERENCES = 5;
/** Two texts are worth setting side by side when this much of them is the same. */
const ALIKE = 0.5;

export const closest: Explainer = (decision, printer, next) => {
  const contained = searchBy(decision);
  const search = contained ?? (decision.part && failedSearchIn(decision.part));
  if (!search || printer.environment.isIn(search.items)) return undefined;
  const describe =
    search.relation.asks === "search"
      ? textAmong
      : contained && decision.holds
        ? itemFound
        : itemNear;
  const lines = describe(search, printer);
  return lines && (contained ? lines : [...next(), ...lines]);
};

function searchBy(decision: Decision): Search | undefined {
  if (!isCompared(decision, "item")) return undefined;
  const { value, part } = decision.found;
  if (!isIterable(value) || isUsedUpByReading(value)) return undefined;
  const items = Array.isArray(value) ? value : take(value, limitFor(value));
  return { part, items, wanted: decision.wanted.value, relation: decision.relation };
}

function itemFound({ items, wanted, relation }: Search, printer: Printer): Line[] | undefined {
  const comparer = comparerFor(relation, printer);
  const index = items.findIndex((item) => comparer.equal(item, wanted));
  if (index < 0 || printer.whole(items, AT_A_GLANCE)) return undefined;
  return itemLines("It is at", index, items[index], printer);
}

function itemNear(search: Search, printer: Printer): Line[] | undefined {
  const { part, items, relation, pick = [] } = search;
  const comparer = comparerFor(relation, printer);
  const wanted = wantedBy(relation, search.wanted);
  const index = closestIn(items, wanted, comparer, (item) => follow(item, pick, comparer));
  if (index === undefined) return undefined;
  const found = follow(items, [index, ...pick], comparer);
  if (!isObject(found) && !isWorthTelling(found, wanted, items, printer)) return undefined;

  const path = [index, ...pick].reduce<Path | undefined>(
    (parent, property) => ({ parent, step: { property } }),
    undefined,
  );
  const root = { path, first: found, second: wanted };
  const differences = differencesOf(root, comparer, printer, MOST_DIFFERENCES);
  const heading = itemLines("Closest is", index, comparer.read(items, index), printer);
  if (differences.length === 0) {
    const why = "Its contents are equal, but === asks for the same object. Use equal(a, b).";
    return relation.asks === "identity" && isObject(found) ? [...heading, line(why)] : undefined;
  }
  // The heading has shown the item, and the headline what was wanted.
  if (pick.length === 0 && differences[0] === root && !Array.isArray(found)) return heading;
  const first = part?.value === items && part.label.length <= LABEL_ROOM ? part.label : "";
  const lines = new DifferenceLines({ first }, items, comparer, printer);
  return [...heading, ...lines.of(differences, MOST_DIFFERENCES)];
}

function isWorthTelling(found: unknown, wanted: unknown, items: object, printer: Printer): boolean {
  if (isWildcard(wanted)) return false;
  if (typeof found !== typeof wanted) return nearness(found, wanted) >= 1;
  if (printer.whole(items, AT_A_GLANCE)) return false;
  return typeof found === "number" || nearness(found, wanted) >= ALIKE;
}

const itemLines = (words: string, index: number, item: unknown, printer: Printer): Line[] =>
  valueLines("", item, printer, { lines: 1, verb: `${words} [${index}]: ` });

/** For `lines.some((line) => line.includes(text))`: the item that nearly holds the text. */
function textAmong(
  { items, pick = [], wanted, relation }: Search,
  printer: Printer,
): Line[] | undefined {
  if (typeof wanted !== "string") return undefined;
  const comparer = comparerFor(relation, printer);
  // One search goes through all the texts, with a separator that no near miss would hold.
  const texts: string[] = [];
  for (let length = 0; texts.length < items.length && length < LONGEST_SEARCHED;) {
    const text = follow(items, [texts.length, ...pick], comparer);
    texts.push(typeof text === "string" && !printer.environment.isIn(text) ? text : "");
    length += texts.at(-1)!.length + 1;
  }
  let start = nearestRange(texts.join("\uffff"), wanted)?.start;
  if (start === undefined) return undefined;

  let index = 0;
  while (index < texts.length - 1 && start >= texts[index]!.length)
    start -= texts[index++]!.length + 1;
  const range = nearestRange(texts[index]!, wanted);
  return (
    range && nearText(texts[index]!, wanted, range, printer, `The nearest text is in [${index}]`)
  );
}
