/** What a headline is made of: the claim, the user's explanation, and the `sentences` setting. */
import type { Claim } from "../shared/claims";
import type { Asked } from "../shared/findings";
import { line, type Line, type Span } from "../shared/lines";
import { fold, isSpelt, quoteBlock, type Decision, type Part, type Reading } from "./claim";
import { shorten } from "./measure";
import { describeThrown, type Printer } from "./print";

/** The characters for the claim. With "Expected" and "but", a headline takes about 80 columns. */
const ROOM = { claim: 60, kept: 180, unrewritten: 600 };

export function quoteClaim(
  claim: Claim,
  reading: Reading | undefined,
  printer: Printer,
  kept?: Part[],
): Span {
  if (reading) return ["claim", fold(reading.claim, printer.room(ROOM.claim), kept)];
  const text = claim.block ? quoteBlock(claim.block) : "the claim";
  return ["claim", shorten(text, printer.room(ROOM.unrewritten))];
}

/** The literals that the headline must not fold, since nothing under it shows what was wanted. */
export function unshownWants(decisions: Decision[], details: Line[]): Part[] {
  if (details.some(({ spans }) => spans.some(([style]) => style.startsWith("second")))) return [];
  const lasts = decisions.flatMap(({ part }) => part!.children.slice(1).at(-1) ?? []);
  return lasts.filter((it) => isSpelt(it) && it.kind !== "function" && it.label.length < ROOM.kept);
}

/** The headline, with the user's explanation before it. */
export function explained(
  { explanation }: Partial<Asked>,
  headline: Line,
  printer: Printer,
): Line[] {
  let text: string | undefined;
  try {
    text = typeof explanation === "function" ? String(explanation() ?? "") : explanation;
  } catch (error) {
    text = `(the explanation raises ${describeThrown(error, printer, 200)})`;
  }
  if (!text) return [headline];
  const lines = shorten(text, 2000).split(/\r?\n/);
  const last = line(["explanation", lines.pop()!], ": ", ...headline.spans);
  return [...lines.map((each) => line(["explanation", each])), last];
}

/** What the deciding comparisons found, in English. */
export function sentenceOf(decisions: Decision[], printer: Printer): (Span | string)[] {
  const side = (value: unknown): Span => ["value", printer.line(value, 60)];
  const clauses = decisions.slice(0, printer.room(5)).flatMap(({ comparison, relation }) => {
    if (!comparison || !relation || typeof comparison.result !== "boolean") return [];
    const { first, second, operands, result } = comparison;
    // A third argument may change the comparison's meaning, and so make the sentence false.
    if (operands.length > 2 && relation.asks !== "distance") return [];
    return [" and ", side(first), ` ${relation.words[result ? 0 : 1]} `, side(second)];
  });
  return clauses.slice(1);
}
