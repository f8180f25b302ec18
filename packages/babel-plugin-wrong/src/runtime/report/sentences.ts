/** The `sentences` setting: what the deciding comparison found, in English. */
import type { Span } from "../shared/lines";
import type { Decision } from "./claim/deciding";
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
  ["contains", does("contain")],
  ["matches", does("match")],
  ["has", does("contain")],
  ["startsWith", does("start", " with")],
  ["endsWith", does("end", " with")],
  ["test", does("match")],
]);

export function sentenceOf(decisions: Decision[], printer: Printer): (Span | string)[] | undefined {
  const clauses = decisions
    .flatMap(({ comparison }) => comparison ?? [])
    .slice(0, printer.room(5))
    .flatMap(({ operator, first, second, operands, result }) => {
      const wording = WORDINGS.get(operator);
      // A further argument, such as where to start, may change what the words would have to be.
      const isPlain = operands.length === 2 || operator === "closeTo";
      if (!wording || !isPlain || typeof result !== "boolean") return [];
      const side = (value: unknown): Span => ["value", printer.abridge(value, ROOM).document.flat];
      return [" and ", side(first), ` ${wording[result ? 0 : 1]} `, side(second)];
    });
  return clauses.length > 0 ? clauses.slice(1) : undefined;
}
