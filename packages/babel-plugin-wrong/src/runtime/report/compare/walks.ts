/** Finds the differences between two values that a report has room for. */
import { isObject } from "../../shared/platform";
import { Comparer } from "../../values/comparer";
import { isPlain, keysOf, propertyOf } from "../../values/kinds";
import { Pattern, written } from "../../values/patterns";
import type { Relation } from "../claim";
import type { Printer } from "../print";
import { Differences } from "./differences";
import type { Difference, Path } from "./paths";

/**
 * Two values that print longer than this are not shown whole, since the difference would be lost.
 */
const [SHORT_FORM, SHORT_LIST] = [100, 70];
/** How many differences of class to skip, at most, while looking for a difference of value. */
const MOST_CLASSES = 100_000;

export const quietComparer = (): Comparer => new Comparer({ isQuiet: true });

/** Wrong's own helpers have run the values' getters and traps, so their reports may do so again. */
export const comparerFor = ({ isHelper }: Relation, printer: Printer): Comparer =>
  isHelper ? new Comparer({ testers: printer.world.testers }) : quietComparer();

/** The wanted side, as a Pattern if the relation is `matches`. */
export const wantedBy = ({ isPattern }: Relation, wanted: unknown): unknown =>
  isPattern ? Pattern.of(wanted) : wanted;

/** Up to `most` differences of value, plus one if there are more, and then up to two of class. */
export function differencesOf(
  root: Difference,
  comparer: Comparer,
  printer: Printer,
  most: number,
): Difference[] {
  const walk = new Differences(comparer, {
    isSecret: (value) => printer.environment.isIn(value),
    areBestWhole({ first, second, path }) {
      if (Array.isArray(first)) {
        // Lists of two lengths are best seen whole if one is empty, or if both are short.
        const [a, b] = [first, written(second) as unknown[]];
        const areShort = (): boolean => [a, b].every((list) => printer.whole(list, SHORT_LIST));
        return a.length !== b.length && (a.length * b.length === 0 || areShort());
      }
      // Against an empty object, every difference would only say "missing".
      const isEmpty = isPlain(first as object) && Reflect.ownKeys(first as object).length === 0;
      if (isEmpty && isPlain(second as object)) return true;
      // Call `toString` or its kin on both: one that caches its text in a field would make them
      // differ.
      if (![first, second].map((each) => printer.hidesFields(each)).includes(true)) return false;
      // Only the two values that the claim compares may reveal fields that their own forms hide.
      if (path) return true;
      const [a, b] = [first, second].map((each) => printer.whole(each, SHORT_FORM));
      return !isPlain(second as object) && a !== undefined && b !== undefined && a !== b;
    },
  });
  const [values, classes]: [Difference[], Difference[]] = [[], []];
  for (const each of walk.between(root)) {
    (each.finding?.of === "class" ? classes : values).push(each);
    if (values.length > printer.room(most) || classes.length > MOST_CLASSES) break;
  }
  return [...values, ...classes.slice(0, printer.room(2))];
}

/** The first field in which two instances differ. */
export const firstField = (a: object, b: object): PropertyKey | undefined =>
  keysOf(a).find(
    (key) => !quietComparer().equal(propertyOf(a, key)?.value, propertyOf(b, key)?.value),
  );

export function stepsOf(last: Path | undefined): Path["step"][] {
  const steps: Path["step"][] = [];
  for (let path = last; path; path = path.parent) steps.push(path.step);
  return steps.reverse();
}

/** The value at a path of keys. */
export const follow = (from: unknown, keys: readonly unknown[], comparer: Comparer): unknown =>
  keys.reduce<unknown>(
    (value, key) => (isObject(value) ? comparer.read(value, key as PropertyKey) : undefined),
    from,
  );
