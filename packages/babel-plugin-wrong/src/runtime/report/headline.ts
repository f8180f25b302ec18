/** What stands around a claim in its headline: the user's explanation, and the `sentences` setting. */
import type { Claim } from "../shared/claims";
import { indent, line, type Line, type Span } from "../shared/lines";
import type { Decision } from "./claim";
import { INDENT } from "./layout";
import { shorten } from "./measure";
import { describeThrown, type Printer } from "./print";

type Words = (Span | string)[];

/** Lines as they stand under a headline. */
export const inMargin = (lines: Line[]): Line[] => lines.map((each) => indent(INDENT, each));

export function explained(
  { explanation }: Pick<Claim, "explanation">,
  headline: Words,
  printer: Printer,
): Line[] {
  let text: string | undefined;
  try {
    text = typeof explanation === "function" ? String(explanation() ?? "") : explanation;
  } catch (error) {
    text = `(the explanation raises ${describeThrown(error, printer, 200)})`;
  }
  if (!text) return [line(...headline)];
  const lines = shorten(text, 2000).split(/\r?\n/);
  const last = line(["explanation", lines.pop()!], ": ", ...headline);
  return [...lines.map((each) => line(["explanation", each])), last];
}

/** What the deciding comparisons found, in English. */
export function sentenceOf(decisions: Decision[], printer: Printer): Words {
  const side = (value: unknown): Span => ["value", printer.line(value, 60)];
  const clauses = decisions.slice(0, printer.room(5)).flatMap(({ comparison, relation }) => {
    if (!comparison || !relation || typeof comparison.result !== "boolean") return [];
    const { first, second, operands, result } = comparison;
    // A further argument may change what the words would have to be.
    if (operands.length > 2 && relation.asks !== "distance") return [];
    return [" and ", side(first), ` ${relation.words[result ? 0 : 1]} `, side(second)];
  });
  return clauses.slice(1);
}
