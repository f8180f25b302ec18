/** For a property, method or Map key that is not there: "Did you mean address?". */
import { isObject, isProxy } from "../../shared/platform";
import { chainOf, kindOf, propertyOf } from "../../values/kinds";
import { calledName, calleeOf, keyOf, receiverOf, type Part } from "../claim";
import { printKey, type Printer } from "../print";
import { nearestOf } from "./words";

/** Names that different collections use for the same thing. */
const SYNONYMS = [
  ["length", "size"],
  ["includes", "has", "contains"],
];

export function suggestionFor(part: Part, printer: Printer): string | undefined {
  const member = part.kind === "call" ? calleeOf(part) : part;
  const receiver = member && receiverOf(member);
  if ((part.ran && part.value !== undefined) || !receiver?.ran) return undefined;
  const { value } = receiver;
  if (value === null || value === undefined || isProxy(value)) return undefined;

  const isLookUp = part.ran && part.kind === "call" && calledName(part) === "get";
  if (isLookUp && kindOf(value) === "map") {
    const key = part.children[1]?.value;
    if (Map.prototype.has.call(value, key)) return undefined;
    const near = nearestOf(key, Map.prototype.keys.call(value));
    return near && `Did you mean ${printer.line(near.value, 80)}?`;
  }
  const key = keyOf(member!);
  const meant = key === undefined ? undefined : nearestProperty(Object(value) as object, key);
  return meant === undefined ? undefined : `Did you mean ${printKey(meant)}?`;
}

/** The property that `key` may be a slip for. None if `key` exists, or may exist behind a proxy. */
export function nearestProperty(object: object, key: string): string | undefined {
  const chain = [...chainOf(object)];
  const isBehindProxy = isObject(Object.getPrototypeOf(chain.at(-1)));
  if (propertyOf(object, key) || isBehindProxy || /^(?:#|\d+$)/.test(key)) return undefined;

  // Skip a list's own keys, which are its indexes, and Object.prototype, which is seldom meant.
  const isList = ["array", "typed array", "boxed"].includes(kindOf(object));
  const owners = chain.filter((link) => (link === object ? !isList : Object.getPrototypeOf(link)));
  const names = owners.flatMap((owner) => Object.getOwnPropertyNames(owner));
  const synonym = SYNONYMS.find((words) => words.includes(key))?.find((word) =>
    names.includes(word),
  );
  const bare = key.replace(/[-_]/g, "").toLowerCase();
  return (
    (nearestOf(key, names)?.value as string | undefined) ??
    names.find((name) => name.replace(/[-_]/g, "").toLowerCase() === bare) ??
    synonym
  );
}
