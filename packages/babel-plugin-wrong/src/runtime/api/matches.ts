import { isObject } from "../shared/platform";
import { Comparer } from "../values/comparer";
import { isMatcher, isPlain, keysOf, kindOf } from "../values/kinds";

/** Like `equal`, but looks only at the pattern's keys, at every depth. A RegExp tests a string. */
export function matches(value: unknown, pattern: unknown): boolean {
  if (typeof value === "string" && kindOf(pattern) === "regexp") {
    return value.search(pattern as RegExp) >= 0;
  }
  if (Array.isArray(pattern) && Array.isArray(value)) {
    return value.length === pattern.length && pattern.every((each, at) => matches(value[at], each));
  }
  if (kindOf(pattern) !== "object" || !isPlain(pattern as object) || isMatcher(pattern)) {
    return new Comparer().equal(value, pattern);
  }
  return (
    isObject(value) &&
    keysOf(pattern as object).every(
      (key) =>
        key in value && matches(Reflect.get(value, key), Reflect.get(pattern as object, key)),
    )
  );
}
