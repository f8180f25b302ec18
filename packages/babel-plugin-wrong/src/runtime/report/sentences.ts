/** The `sentences` setting: what the deciding comparison found, in English. */
import type { Comparison } from "../shared/formatter";
import type { Span } from "../shared/lines";
import type { Printer } from "./print/printer";

const ROOM = 60;

type Wording = [whenTrue: string, whenFalse: string];

const is = (relation: string): Wording => [`is ${relation}`, `is not ${relation}`];
const does = (verb: string, rest = ""): Wording => [
  `${verb}${/ch$/.test(verb) ? "es" : "s"}${rest}`,
  `does not ${verb}${rest}`,
];
const opposite = ([whenTrue, whenFalse]: Wording): Wording => [whenFalse, whenTrue];

const WORDINGS = new Map<string, Wording>([
  ["===", is("equal to")],
  ["==", is("equal to")],
  ["!==", opposite(is("equal to"))],
  ["!=", opposite(is("equal to"))],
  ["<", is("less than")],
  ["<=", is("less than or equal to")],
  [">", is("greater than")],
  [">=", is("greater than or equal to")],
  ["in", is("a key of")],
  ["instanceof", is("an instance of")],
  ["equal", is("equal to")],
  ["isEqual", is("equal to")],
  ["isDeepStrictEqual", is("equal to")],
  ["is", is("the same as")],
  ["closeTo", is("close to")],
  ["includes", does("include")],
  ["has", does("contain")],
  ["startsWith", does("start", " with")],
  ["endsWith", does("end", " with")],
  ["test", does("match")],
]);

export function sentenceOf(
  comparisons: Comparison[],
  printer: Printer,
): (Span | string)[] | undefined {
  const clauses = comparisons
    .slice(0, printer.room(5))
    .flatMap(({ operator, first, second, result }) => {
      const wording = WORDINGS.get(operator);
      if (!wording || typeof result !== "boolean") return [];
      const side = (value: unknown): Span => ["value", printer.line(value, ROOM)];
      return [" and ", side(first), ` ${wording[result ? 0 : 1]} `, side(second)];
    });
  return clauses.length > 0 ? clauses.slice(1) : undefined;
}
