/** The shape of each message: its headline, the formatter's text, the parts, and notes. */
import type { Claim, Evaluation, Notes } from "../shared/claims";
import { line, type Line, type Report, type Span } from "../shared/lines";
import { decisionsOf } from "./claim/deciding";
import { readEvaluation, type Reading } from "./claim/reading";
import { quoteBlock, setUpHint } from "./claim/unrewritten";
import type { Context } from "./context";
import { describeDecisions } from "./describing";
import { listParts } from "./listing";
import { shorten } from "./measure";
import { describeThrown } from "./print/errors";
import { Printer } from "./print/printer";
import { CUT_NOTE, finish } from "./safe-output";
import { sentenceOf } from "./sentences";
import { raisesLines, valueLines } from "./value-lines";

const CLAIM_ROOM = 600;

export function failure(evaluation: Evaluation, notes: Notes, context: Context): Report {
  const { claim, threw } = evaluation;
  const printer = new Printer(context);
  const reading = readEvaluation(evaluation, notes.isUnfinished);
  const quoted = quoteClaim(claim, reading, printer);
  const footnotes = [notes.footnote];

  let headline: (Span | string)[];
  let details: Line[] = [];
  if (notes.refusal) {
    headline = ["Cannot judge ", quoted, ": ", ["error", notes.refusal]];
  } else {
    const decisions = reading && !threw && !notes.isUnfinished ? decisionsOf(reading.claim) : [];
    const sentence = context.settings.sentences ? sentenceOf(decisions, printer) : undefined;
    const described = reading ? describeDecisions(reading, decisions, printer) : [];
    const parts = reading
      ? listParts(reading, printer, { decisions, isDescribed: described.length > 0 })
      : listWhole(evaluation, printer);
    if (notes.isUnfinished) parts.unshift(line("    the block never finished"));
    details = [...described, ...parts];
    const but = sentence ? [", but ", ...sentence] : details.length > 0 ? [", but"] : [];
    headline = [claim.verb.wants ? "Expected " : "Didn't expect ", quoted, ...but];
    if (!reading) footnotes.push(setUpHint(claim, context));
  }
  return finish(
    [...explained(claim, headline), ...details, ...noteLines(printer, footnotes)],
    context,
  );
}

/** What the `verbose` setting prints for a claim that held. */
export function pass(evaluation: Evaluation, context: Context): Report {
  const { claim } = evaluation;
  const printer = new Printer(context);
  const reading = readEvaluation(evaluation);
  const opening = claim.verb.wants ? "Confirmed " : "Ruled out ";
  const parts = reading
    ? listParts(reading, printer, { decisions: decisionsOf(reading.claim) })
    : [];
  return finish([line(opening, quoteClaim(claim, reading, printer)), ...parts], context);
}

/** What `d` prints. */
export function value(evaluation: Evaluation, context: Context): Report {
  const { claim, threw } = evaluation;
  const printer = new Printer(context);
  const reading = readEvaluation(evaluation);
  const [, text] = quoteClaim(claim, reading, printer);
  const [headline, ...details] = threw
    ? [
        line(["part", text], " throws, because"),
        ...(reading
          ? listParts(reading, printer, { decisions: [] })
          : listWhole(evaluation, printer)),
      ]
    : valueLines("", text, evaluation.value, printer, { room: 5000 });
  return finish(
    [...explained(claim, headline!.spans), ...details, ...noteLines(printer, [])],
    context,
  );
}

function quoteClaim(claim: Claim, reading: Reading | undefined, printer: Printer): Span {
  const text = reading?.claim.label ?? (claim.block ? quoteBlock(claim.block) : "the claim");
  return ["claim", shorten(text, printer.room(CLAIM_ROOM))];
}

/** All that is known of a claim that no plugin rewrote. */
function listWhole({ claim, threw, value }: Evaluation, printer: Printer): Line[] {
  if (threw) return raisesLines("    ", "the block", describeThrown(value, printer));
  if (typeof value === "boolean" && claim.block) return [];
  return valueLines("    ", "it", value, printer, { room: 1000 });
}

/** Puts the user's explanation before the headline. */
export function explained(
  { explanation }: Pick<Claim, "explanation">,
  headline: (Span | string)[],
): Line[] {
  const text = explanationText(explanation);
  if (!text) return [line(...headline)];
  const lines = shorten(text, 2000).split(/\r?\n/);
  const last = lines.pop()!;
  return [
    ...lines.map((each) => line(["explanation", each])),
    line(["explanation", last], ": ", ...headline),
  ];
}

function explanationText(explanation: Claim["explanation"]): string | undefined {
  if (typeof explanation !== "function") return explanation;
  try {
    return String(explanation() ?? "");
  } catch (error) {
    return `(the explanation raises ${describeThrown(error)})`;
  }
}

export function noteLines(printer: Printer, footnotes: (string | undefined)[]): Line[] {
  const notes = [...printer.problems, ...footnotes, printer.hasCut ? CUT_NOTE : undefined];
  return notes.flatMap((note) => (note ? [line(["note", note])] : []));
}
