import { misuse, typeName } from "../shared/error";
import { isObject } from "../shared/platform";
import { Comparer } from "../values/comparer";

/** True when an item of an array, a Set or another iterable is `equal` to `item`. */
export function contains(collection: Iterable<unknown> & object, item: unknown): boolean {
  if (!isObject(collection) || !(Symbol.iterator in collection)) {
    throw misuse(contains, `contains needs a collection, but was given ${typeName(collection)}.`);
  }
  for (const each of collection) if (new Comparer().equal(each, item)) return true;
  return false;
}
