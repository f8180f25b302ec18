/** The messages of checks that have values but no claim, such as `should`. */
import type { Asked, Finding, Named, Word } from "../shared/findings";
import { line, type Report, type Span } from "../shared/lines";
import { isObject } from "../shared/platform";
import { dataOf } from "../values/kinds";
import { compare, quoteBlock, unnamed, type Side } from "./claim";
import { explain } from "./explainers";
import { inMargin } from "./details";
import { explained } from "./headline";
import { ANSWER_ROOM, raisesLines, valueLines } from "./layout";
import { shorten } from "./measure";
import { Printer } from "./print";
import { finish } from "./safe-output";
import type { World } from "./world";

/** Characters for a value in the headline, and for a quoted function. */
const ROOM = { headline: 40, block: 200 };

/** The report of a check that failed, or was refused. */
export function unmet(asked: Asked, finding: Finding, world: World): Report {
  const { comparison, facts = [], thrown, refusal, result } = finding;
  const printer = new Printer(world);
  const { spans, unsaid } = phrase(finding.words, printer);
  if (refusal) {
    const headline = line("Cannot judge ", ...spans, ": ", ["error", refusal]);
    return finish(explained(asked, headline, printer), printer);
  }

  let listed = [...unsaid, ...facts];
  const details = thrown ? raisesLines("it", thrown.error, printer) : [];
  if (comparison) {
    const { operator, operands } = comparison;
    const sides = operands.map((value, at): Side => {
      const isSaid = !listed.some((each) => Object.is(each.value, value));
      return unnamed(value, { isSaid, isWrittenOut: at > 0 });
    });
    const isMethod = isObject(operands[0]) && typeof dataOf(operands[0], operator) === "function";
    const found = unnamed(undefined, { isSaid: true });
    const decision = { found, calls: [], ...compare(operator, sides, result, isMethod) };
    details.unshift(...explain([decision], printer));
    if (decision.relation) listed = listed.filter(({ value }) => !operands.includes(value));
  }
  const room = ANSWER_ROOM / (listed.length > 3 ? 3 : 1);
  details.push(...listed.flatMap(({ name, value }) => valueLines(name, value, printer, { room })));
  const opening = asked.verb.wants ? "Expected " : "Didn't expect ";
  const headline = line(opening, ...spans, details.length > 0 ? ", but" : "");
  return finish([...explained(asked, headline, printer), ...inMargin(details)], printer);
}

/** What the `verbose` setting prints. */
export function held({ verb }: Asked, { words }: Finding, world: World): Report {
  const printer = new Printer(world);
  const { spans } = phrase(words, printer);
  return finish([line(verb.wants ? "Confirmed " : "Ruled out ", ...spans)], printer);
}

/** The message of `flunk`, which has only an explanation. */
export function flunked(explanation: Asked["explanation"], world: World): Report {
  const printer = new Printer(world);
  return finish(explained({ explanation }, line("Flunked"), printer), printer);
}

/** The words of a headline. A value that is too long for it is named, and returned in `unsaid`. */
function phrase(words: Word[], printer: Printer): { spans: Span[]; unsaid: Named[] } {
  const unsaid: Named[] = [];
  const spans = words.map((word): Span => {
    if (typeof word === "string") return ["claim", word];
    if ("block" in word) return ["part", shorten(quoteBlock(word.block), printer.room(ROOM.block))];
    const text = printer.whole(word.value, ROOM.headline);
    if (text !== undefined) return ["value", text];
    unsaid.push(word);
    return ["part", word.name];
  });
  return { spans, unsaid };
}
