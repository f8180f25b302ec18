/** The shape of each message: a headline, the answer, the context, and notes. */
import type { Claim, Evaluation, Notes } from "../shared/claims";
import { line, textOf, type Line, type Report, type Span } from "../shared/lines";
import {
  decisionsOf,
  fold,
  isSpelt,
  quoteBlock,
  readEvaluation,
  setUpHint,
  sideOf,
  throwOf,
  type Decision,
  type Part,
  type Reading,
} from "./claim";
import { contextOf } from "./context/choose";
import { explain } from "./explainers";
import { fullList, isSmall } from "./full-list";
import { explained, inMargin, sentenceOf } from "./headline";
import { raisesLines, valueLines } from "./layout";
import { shorten } from "./measure";
import { Printer } from "./print";
import { finish } from "./safe-output";
import type { World } from "./world";

/** With its opening and its ending, a headline takes about 80 columns. */
const CLAIM_ROOM = 60;
const UNREWRITTEN_ROOM = 600;

export function failure(evaluation: Evaluation, notes: Notes, world: World): Report {
  const { claim } = evaluation;
  const printer = new Printer(world);
  const reading = readEvaluation(evaluation, notes.isUnfinished);
  const quoted = quoteClaim(claim, reading, printer);
  const footnotes = [
    notes.footnote,
    reading || notes.refusal ? undefined : setUpHint(claim, world),
  ];
  const write = (headline: (Span | string)[], details: Line[]): Report =>
    finish(
      [...explained(claim, headline, printer), ...details],
      printer,
      reading?.claim,
      footnotes,
    );
  if (notes.refusal) return write(["Cannot judge ", quoted, ": ", ["error", notes.refusal]], []);

  const decisions = reading ? decide(reading, quoted[1]) : [];
  const opening = notes.isUnfinished ? [line("the block never finished")] : [];
  const details = reading
    ? detailsOf(reading, decisions, opening, printer)
    : inMargin([...opening, ...wholeLines(evaluation, printer)]);
  const sentence = world.settings.sentences ? sentenceOf(decisions, printer) : [];
  const but = sentence.length > 0 ? [", but ", ...sentence] : details.length > 0 ? [", but"] : [];
  // What was wanted must stand somewhere: in the headline, if the answer does not show it.
  const showsWanted = details.some(({ spans }) =>
    spans.some(([style]) => style.startsWith("second")),
  );
  const kept = showsWanted
    ? []
    : decisions.flatMap(({ part }) => part!.children.slice(1).at(-1) ?? []);
  const requoted = quoteClaim(
    claim,
    reading,
    printer,
    kept.filter(
      (part) => isSpelt(part) && part.kind !== "function" && part.label.length < 3 * CLAIM_ROOM,
    ),
  );
  return write([claim.verb.wants ? "Expected " : "Didn't expect ", requoted, ...but], details);
}

/** What the `verbose` setting prints for a claim that held. */
export function pass(evaluation: Evaluation, world: World): Report {
  const { claim } = evaluation;
  const printer = new Printer(world);
  const reading = readEvaluation(evaluation);
  const opening = claim.verb.wants ? "Confirmed " : "Ruled out ";
  const parts = reading ? inMargin(fullList(reading, printer)) : [];
  const headline = line(opening, quoteClaim(claim, reading, printer));
  return finish([headline, ...parts], printer, reading?.claim);
}

/** What `d` prints. */
export function value(evaluation: Evaluation, world: World): Report {
  const { claim, threw } = evaluation;
  const printer = new Printer(world);
  const reading = readEvaluation(evaluation);
  const [, text] = quoteClaim(claim, reading, printer);
  const why = (): Line[] =>
    reading
      ? detailsOf(reading, decide(reading, text), [], printer)
      : inMargin(wholeLines(evaluation, printer));
  const [headline, ...details] = threw
    ? [line(["part", text], " throws, because"), ...why()]
    : valueLines(text, evaluation.value, printer, { room: 5000 });
  return finish(
    [...explained(claim, headline!.spans, printer), ...details],
    printer,
    reading?.claim,
  );
}

/** What follows a failed `expect`'s own message. It is empty when the parts would add nothing. */
export function where(evaluation: Evaluation, world: World): Report {
  const reading = readEvaluation(evaluation);
  if (!reading) return [];
  const printer = new Printer(world);
  const { claim } = reading;
  const shown = claim.kind === "expect" ? claim.children : [claim];
  // The matcher has printed a boolean, but not what was compared to get it.
  const decisions = shown.flatMap((part) =>
    typeof part.value === "boolean" ? decisionsOf(part, claim.label) : [alone(part)],
  );
  const answer = explain(
    decisions.filter((it) => it.relation || !shown.includes(it.part!)),
    printer,
  );
  const printed = shown.map(({ value }) => line(printer.whole(value, 1000) ?? ""));
  const context = world.settings.limit
    ? contextOf(decisions, [...printed, ...answer], printer)
    : fullList({ claim, roots: shown.flatMap(({ children }) => children) }, printer);
  const lines = inMargin([...answer, ...context.map(dimmed)]);
  printer.hasCut = false;
  return lines.length > 0 ? finish([line("where"), ...lines], printer, claim) : [];
}

const alone = (part: Part): Decision => ({ part, calls: [], found: sideOf(part, "") });

function decide({ roots: [root], thrown }: Reading, headline: string): Decision[] {
  if (thrown) return thrown.part ? [throwOf(thrown.part, thrown.error)] : [];
  return !root ? [] : root.ran ? decisionsOf(root, headline) : [alone(root)];
}

function detailsOf(
  reading: Reading,
  decisions: Decision[],
  opening: Line[],
  printer: Printer,
): Line[] {
  const { thrown } = reading;
  if (thrown && !thrown.part) return inMargin(raisesLines("the block", thrown.error, printer));
  const answer = explain(decisions, printer);
  const { limit } = printer.settings;
  const all = !limit || isSmall(reading, printer) ? fullList(reading, printer) : undefined;
  const texts = new Set(all?.map(textOf));
  const isInList = (each: Line): boolean => texts.has(textOf(each));
  if (all && answer.every(isInList) && (!limit || answer.length <= decisions.length))
    return inMargin([...opening, ...all]);

  // Where nothing was compared, the inputs are the answer.
  const isAnswer = answer.length === decisions.flatMap(({ calls }) => calls).length;
  const choose = (): Line[] => contextOf(decisions, answer, printer, isAnswer);
  const context = limit ? (printer.ask({ name: "context" }, choose) ?? []) : all!;
  const [only] = decisions;
  if (only?.isFlag && (isAnswer ? context.length === 0 : only.part!.kind === "call")) {
    const { label, isWhole, value } = sideOf(only.part!, "");
    answer.unshift(
      line(...(isWhole ? [["part", label] as Span, " is "] : ["it is "]), ["value", String(value)]),
    );
  }
  if (answer.length === 0 || context.length === 0)
    return inMargin([...opening, ...answer, ...context]);
  return [...inMargin(answer), line(["note", "  where"]), ...inMargin(context.map(dimmed))];
}

const dimmed = ({ spans }: Line): Line => line(["note", textOf({ spans })]);

function quoteClaim(
  claim: Claim,
  reading: Reading | undefined,
  printer: Printer,
  kept?: Part[],
): Span {
  if (reading) return ["claim", fold(reading.claim, printer.room(CLAIM_ROOM), kept)];
  const text = claim.block ? quoteBlock(claim.block) : "the claim";
  return ["claim", shorten(text, printer.room(UNREWRITTEN_ROOM))];
}

/** All that is known of a claim that no plugin rewrote. */
function wholeLines({ claim, threw, value }: Evaluation, printer: Printer): Line[] {
  if (threw) return raisesLines("the block", value, printer);
  return typeof value === "boolean" && claim.block ? [] : valueLines("it", value, printer, {});
}
