/** For `lines.some((line) => line.includes(text))`: the item that nearly holds the text. */
import type { Line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { dataOf } from "../../values/kinds";
import type { FailedSearch } from "../claim/searches";
import type { Printer } from "../print/printer";
import { LONGEST_SEARCHED, nearestRange } from "./text-search";
import { describeNear } from "./texts";

export function describeTextAmong(
  { items, pick = [], wanted }: FailedSearch,
  printer: Printer,
): Line[] | undefined {
  if (typeof wanted !== "string") return undefined;
  const fieldOf = (value: unknown, key: PropertyKey): unknown =>
    isObject(value) && !isProxy(value) ? dataOf(value, key) : undefined;

  // One search goes through all the texts, with a separator that no near miss would hold.
  const texts: string[] = [];
  for (let length = 0; texts.length < items.length && length < LONGEST_SEARCHED;) {
    const text = pick.reduce(fieldOf, dataOf(items, texts.length));
    texts.push(typeof text === "string" && !printer.environment.isIn(text) ? text : "");
    length += texts.at(-1)!.length + 1;
  }
  let start = nearestRange(texts.join("\uffff"), wanted)?.start;
  if (start === undefined) return undefined;

  let index = 0;
  while (index < texts.length - 1 && start >= texts[index]!.length)
    start -= texts[index++]!.length + 1;
  const text = texts[index]!;
  return describeNear(
    text,
    wanted,
    nearestRange(text, wanted),
    printer,
    `The nearest text is in [${index}]`,
  );
}
