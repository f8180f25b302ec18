/** For `includes`, `has` and `in` on a collection or an object. */
import { typeName } from "../../shared/error";
import type { Comparison } from "../../shared/formatter";
import { line, type Line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { kindOf, membersOf, propertyOf } from "../../values/kinds";
import { highlight } from "../formatters/highlight";
import { quietComparer } from "../formatters/unequal";
import { AT_A_GLANCE } from "../formatters/wording";
import { ownMember } from "../print/container";
import { printKey } from "../print/primitives";
import type { Printer } from "../print/printer";
import { nearestProperty } from "./properties";
import { nearestOf, type Near } from "./words";

const VALUE_ROOM = 80;

export function describeMember(comparison: Comparison, printer: Printer): Line[] | undefined {
  const { operator, first, second, result } = comparison;
  if (["in", "hasOwn", "hasOwnProperty"].includes(operator)) {
    const [key, object] = operator === "in" ? [first, second] : [second, first];
    if (result === true && isObject(object)) return describeFoundKey(object, key, printer);
    const isMissing = result === false && typeof key === "string" && isObject(object);
    const value = isMissing ? nearestProperty(object, key) : undefined;
    const near =
      value === undefined
        ? undefined
        : (nearestOf(key, [value]) ?? { value, index: 0, miss: "spelling" as const });
    return near && [nearLine("key", near, key, "", printer)];
  }

  const kind = kindOf(first);
  const isList = operator === "includes" && (kind === "array" || kind === "typed array");
  if (!isList && !(operator === "has" && (kind === "set" || kind === "map"))) return undefined;
  const members = (): Iterable<unknown> =>
    isList
      ? elementsOf(first as unknown[])
      : kind === "set"
        ? membersOf(first as object)
        : Map.prototype.keys.call(first);
  if (result)
    return printer.whole(first, AT_A_GLANCE)
      ? undefined
      : describeFound(members(), second, printer);
  if (isObject(second)) return describeTwin(members(), second, operator, isList);

  const near = nearestOf(second, members());
  // A typo needs no pointing out in a list that is taken in at a glance.
  if (!near || (near.miss === "spelling" && printer.whole(first, AT_A_GLANCE))) return undefined;
  const noun = isList ? "item" : kind === "map" ? "key" : "member";
  return [nearLine(noun, near, second, isList ? ` at [${near.index}]` : "", printer)];
}

/** Past the length of any real array, the rest are holes. */
const MOST_ELEMENTS = 20_000_000;

function* elementsOf(list: unknown[]): Generator<unknown> {
  const length = Math.min(list.length, MOST_ELEMENTS);
  for (let index = 0; index < length; index++) {
    yield Object.getOwnPropertyDescriptor(list, index)?.value;
  }
}

function nearLine(
  noun: string,
  near: Near,
  wanted: unknown,
  place: string,
  printer: Printer,
): Line {
  const { value, miss } = near;
  const [found, sought] = [value, wanted].map(
    (each) => printer.abridge(each, VALUE_ROOM).document.flat,
  );
  const why =
    miss === "type"
      ? `, which is ${typeName(value)} and not ${typeName(wanted)}`
      : miss === "spelling"
        ? ""
        : `, which differs only in ${miss}`;
  return line(`The nearest ${noun} is `, ...highlight(found!, sought!).first, `${place}${why}.`);
}

/** The member, between its neighbours. */
function describeFound(
  members: Iterable<unknown>,
  wanted: unknown,
  printer: Printer,
): Line[] | undefined {
  const print = (value: unknown): string => printer.abridge(value, 30).document.flat;
  const rest = members[Symbol.iterator]();
  let previous: unknown;
  for (let index = 0, each = rest.next(); !each.done; index++, each = rest.next()) {
    if (each.value === wanted || Object.is(each.value, wanted)) {
      const [next, further] = [rest.next(), rest.next()];
      const before = index > 0 ? `${index > 1 ? "... " : ""}${print(previous)}, ` : "";
      const after = next.done ? "" : `, ${print(next.value)}${further.done ? "" : " ..."}`;
      return [
        line(
          `It is at [${index}]: `,
          ["value", before],
          ["first changed", print(wanted)],
          ["value", after],
        ),
      ];
    }
    previous = each.value;
  }
  return undefined;
}

function describeFoundKey(object: object, key: unknown, printer: Printer): Line[] | undefined {
  if (typeof key !== "string" || !propertyOf(object, key)) return undefined;
  if (!Object.hasOwn(object, key)) return [line("It is inherited from a prototype.")];
  if (printer.whole(object, AT_A_GLANCE)) return undefined;
  const { note, value } = ownMember(object, key, false);
  const text = note ?? printer.abridge(value, VALUE_ROOM).document.flat;
  return [line("It is there: ", ["first changed", printKey(key)], ": ", ["value", text])];
}

/** `includes` and `has` compare objects by identity. */
function describeTwin(
  members: Iterable<unknown>,
  wanted: object,
  operator: string,
  isList: boolean,
): Line[] | undefined {
  const comparer = quietComparer();
  let index = 0;
  for (const member of members) {
    if (isObject(member) && !isProxy(member) && comparer.equal(member, wanted)) {
      const which = isList ? `The item at [${index}]` : "One of them";
      return [
        line(
          `${which} has equal contents, but ${operator} asks for the same object. Use contains(a, b).`,
        ),
      ];
    }
    index++;
  }
  return undefined;
}
