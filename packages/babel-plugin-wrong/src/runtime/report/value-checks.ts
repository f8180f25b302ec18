/** The messages of checks that have values but no claim. Short values stand in the headline. */
import type { Asked, Finding, Named, Word } from "../shared/findings";
import { line, type Report, type Span } from "../shared/lines";
import { quoteBlock } from "./claim/unrewritten";
import type { Context } from "./context";
import { describeComparisons } from "./describing";
import { shorten } from "./measure";
import { explained, noteLines } from "./message";
import { describeThrown } from "./print/errors";
import { Printer } from "./print/printer";
import { finish } from "./safe-output";
import { raisesLines, valueLines } from "./value-lines";

const INDENT = "    ";
/** Characters for a value in the headline, a quoted function, and a listed value. */
const ROOM = { headline: 40, block: 200, listed: 1200 };

export function unmet(asked: Asked, finding: Finding, context: Context): Report {
  const { comparison, facts = [], thrown, refusal, result } = finding;
  const printer = new Printer(context);
  const { spans, unsaid } = phrase(finding.words, printer);
  if (refusal) {
    return finish(explained(asked, ["Cannot judge ", ...spans, ": ", ["error", refusal]]), context);
  }

  const [first, second] = comparison?.operands ?? [];
  const described = comparison
    ? describeComparisons([{ ...comparison, first, second, result }], printer)
    : [];
  const room = described.length > 0 ? "line" : ROOM.listed / (unsaid.length > 3 ? 3 : 1);
  const details = [
    ...described,
    ...(thrown ? raisesLines(INDENT, "it", describeThrown(thrown.error, printer)) : []),
    ...[...unsaid, ...facts].flatMap(({ name, value }) =>
      valueLines(INDENT, name, value, printer, { room }),
    ),
  ];
  const opening = asked.verb.wants ? "Expected " : "Didn't expect ";
  const headline = explained(asked, [opening, ...spans, details.length > 0 ? ", but" : ""]);
  return finish([...headline, ...details, ...noteLines(printer, [])], context);
}

/** What the `verbose` setting prints. */
export function held({ verb }: Asked, { words }: Finding, context: Context): Report {
  const { spans } = phrase(words, new Printer(context));
  return finish([line(verb.wants ? "Confirmed " : "Ruled out ", ...spans)], context);
}

/** The message of a failure that has only an explanation. */
export function flunked(why: Asked["explanation"], context: Context): Report {
  return finish(explained({ explanation: why }, ["Flunked"]), context);
}

/** `unsaid` are the values that were too long, and stand there by name. */
function phrase(words: Word[], printer: Printer): { spans: Span[]; unsaid: Named[] } {
  const unsaid: Named[] = [];
  const spans = words.map((word): Span => {
    if (typeof word === "string") return ["claim", word];
    if ("block" in word) return ["part", shorten(quoteBlock(word.block), printer.room(ROOM.block))];
    const text = printer.whole(word.value, ROOM.headline);
    if (text !== undefined && text.length <= ROOM.headline) return ["value", text];
    unsaid.push(word);
    return ["part", word.name];
  });
  return { spans, unsaid };
}
