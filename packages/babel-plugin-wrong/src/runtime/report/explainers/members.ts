/** For `includes`, `has` and `in` on a collection or an object: the near miss, or the place. */
import { membersOf } from "../../../built-ins";
import { typeName } from "../../shared/error";
import { line, type Line, type Span } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { kindOf, propertyOf } from "../../values/kinds";
import { calledName, isCompared, operandsOf, partsIn, type Part } from "../claim";
import { highlight, nearestOf, nearestProperty, quietComparer } from "../compare";
import { rowRoom } from "../layout";
import { ownMember, printKey, type Printer } from "../print";
import { AT_A_GLANCE, type Explainer } from "./explainer";

/** Past the length of any real array, the rest are holes. */
const MOST_ELEMENTS = 20_000_000;

export const members: Explainer = (decision, printer, next) => {
  const { part, found, wanted, relation } = decision;
  const isAsked = isCompared(decision, "search", "key");
  const [holder, sought] = isAsked ? [found.value, wanted!.value] : missedIndexOf(part);
  if (!isObject(holder) || isProxy(holder) || printer.environment.isIn(holder)) return undefined;
  const isShort = printer.whole(holder, AT_A_GLANCE) !== undefined;
  const isKey = isAsked && relation!.asks === "key" && typeof sought === "string";
  if (isAsked && decision.holds) {
    const isInherited = isKey && !Object.hasOwn(holder, sought);
    if (isInherited) return [...next(), line("It is inherited from a prototype.")];
    if (printer.whole(holder, rowRoom(printer)) || printer.hidesFields(holder)) return undefined;
    return isKey ? keyLines(holder, sought, printer) : placeLines(allIn(holder), sought, printer);
  }
  const all = isKey ? [nearestProperty(holder, sought)] : allIn(holder);
  const noun =
    isKey || kindOf(holder) === "map" ? "key" : kindOf(holder) === "set" ? "member" : "item";
  const hint = nearLine(noun, all, sought, printer);
  // Of a long collection, the line that matters has been found, and the rest is context.
  return hint && (isShort || isKey || !isAsked ? [...next(), hint] : [hint]);
};

/** An `indexOf` that gave -1 is an `includes` that was false. */
function missedIndexOf(part: Part | undefined): unknown[] {
  const isMiss = (each: Part): boolean => each.value === -1 && calledName(each) === "indexOf";
  const operands = (part ? partsIn(part).filter(isMiss) : []).flatMap(operandsOf);
  return operands.length === 2 ? operands.map(({ value }) => value) : [];
}

function allIn(collection: object): unknown[] {
  const kind = kindOf(collection);
  if (kind === "set") return [...membersOf(collection)];
  if (kind === "map") return [...Map.prototype.keys.call(collection)];
  const length = kind.endsWith("array") ? Math.min((collection as []).length, MOST_ELEMENTS) : 0;
  return Array.from({ length }, (_, at) => propertyOf(collection, at)?.value);
}

function nearLine(
  noun: string,
  all: unknown[],
  sought: unknown,
  printer: Printer,
): Line | undefined {
  if (isObject(sought)) {
    const comparer = quietComparer();
    const at = all.findIndex((it) => isObject(it) && !isProxy(it) && comparer.equal(it, sought));
    const which = noun === "item" ? `The item at [${at}]` : "One of them";
    const why = `${which} has equal contents, but is another object. Use contains(a, b).`;
    return at < 0 ? undefined : line(why);
  }
  const near = nearestOf(sought, all);
  if (!near) return undefined;
  const { value, miss, index } = near;
  const types = `, which is ${typeName(value)} and not ${typeName(sought)}`;
  const why =
    miss === "type" ? types : miss === "spelling" ? "" : `, which differs only in ${miss}`;
  const { first } = highlight(printer.line(value, 80), printer.line(sought, 80));
  return line(
    `The nearest ${noun} is `,
    ...first,
    `${noun === "item" ? ` at [${index}]` : ""}${why}.`,
  );
}

function keyLines(object: object, key: string, printer: Printer): Line[] {
  const { note, value } = ownMember(object, key, false);
  const text = note ?? printer.line(value, 80);
  return [line("It is there: ", ["first changed", printKey(key)], ": ", ["value", text])];
}

/** The member, between its neighbours. */
function placeLines(all: unknown[], sought: unknown, printer: Printer): Line[] | undefined {
  const at = all.findIndex((each) => each === sought || Object.is(each, sought));
  if (at < 0) return undefined;
  const print = (index: number): string => printer.line(all[index], 30);
  const before = at > 0 ? `${at > 1 ? "... " : ""}${print(at - 1)}, ` : "";
  const after = at + 1 < all.length ? `, ${print(at + 1)}${at + 2 < all.length ? " ..." : ""}` : "";
  const marked: Span = ["first changed", print(at)];
  return [line(`It is at [${at}]: `, ["value", before], marked, ["value", after])];
}
