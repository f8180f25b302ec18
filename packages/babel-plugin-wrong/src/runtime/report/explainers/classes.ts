/** For `instanceof`: a value with no class, or whose class only has the name of the one asked about. */
import { line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { chainOf, dataOf, isPlain, nameOf } from "../../values/kinds";
import { isCompared } from "../claim";
import type { Explainer } from "./explainer";

export const classes: Explainer = (decision, _, next) => {
  if (!isCompared(decision, "class") || decision.holds) return undefined;
  const [value, type] = [decision.found.value, decision.wanted.value];
  const name = nameOf(type);
  if (!isObject(value) || !name) return undefined;
  const prototypes = [...chainOf(value)].slice(1);
  const twin = prototypes
    .map((prototype) => dataOf(prototype, "constructor"))
    .find((each) => each !== type && nameOf(each) === name);
  if (!twin) {
    if (!isPlain(value) || decision.found.isSaid) return undefined;
    const [shown, plain] = [next(), line("It is a plain object.")];
    return shown.length > 2 ? [plain, ...shown] : [...shown, plain];
  }

  const rootOf = (of: unknown): unknown => [...chainOf(of as object)].at(-1);
  const why =
    rootOf(twin) === rootOf(type)
      ? `Its class is also named ${name}, but is another one. Perhaps a module was loaded twice.`
      : `It is from another realm, such as Node outside Jest's sandbox, which has its own ${name}.`;
  return [...next(), line(why)];
};
