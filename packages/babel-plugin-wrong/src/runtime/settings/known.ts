/** The names of the settings, and the values that each accepts. */
import { DEFAULTS, DIFF_LAYOUTS, type Known } from "../shared/settings";

export interface Alias {
  name: string;
  of: "assert" | "deny";
  override: boolean;
  /** Where it was asked for: `FILE:LINE`, a variable's name, or nothing at run time. */
  where?: string;
}

export const NAMES = Object.keys(DEFAULTS) as (keyof Known)[];

/** `node_assert`, `NODE-ASSERT` and `nodeAssert` are one name. */
export const keyOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

export const knownName = (name: string): keyof Known | undefined =>
  NAMES.find((each) => keyOf(each) === keyOf(name));

/** What the setting expects, when `value` is not that. */
export function expectation(name: keyof Known, value: unknown): string | undefined {
  if (name === "width") {
    const fits = Number.isInteger(value) && (value as number) >= 20 && (value as number) <= 1000;
    return fits ? undefined : "a whole number from 20 to 1000";
  }
  if (name === "diff") {
    const isLayout = DIFF_LAYOUTS.some((layout) => layout === value);
    return isLayout ? undefined : `one of ${DIFF_LAYOUTS.map((each) => `"${each}"`).join(", ")}`;
  }
  return typeof value === "boolean" ? undefined : "true or false";
}

const RESERVED = `await break case catch class const continue debugger default delete do else enum
  export extends false finally for function if import in instanceof let new null return static super
  switch this throw true try typeof undefined var void while with yield`;

export function canBeAlias(name: unknown): name is string {
  return (
    typeof name === "string" &&
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) &&
    !RESERVED.split(/\s+/).includes(name)
  );
}
