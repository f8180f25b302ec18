/** The reports for a claim: its failure, its pass under `verbose`, and the output of `d`. */
import type { Evaluation, Notes } from "../shared/claims";
import { line, type Line, type Report } from "../shared/lines";
import { missingBefore, readEvaluation, restoreNames, setUpHint, type Decision } from "./claim";
import { decide, detailsOf, detailsOfExpect, inMargin } from "./details";
import { fullList } from "./full-list";
import { explained, quoteClaim, sentenceOf, unshownWants } from "./headline";
import { raisesLines, valueLines } from "./layout";
import { Printer } from "./print";
import { finish } from "./safe-output";
import type { World } from "./world";

export function failure(evaluation: Evaluation, notes: Notes, world: World): Report {
  const [{ claim }, printer] = [evaluation, new Printer(world)];
  const reading = readEvaluation(evaluation, notes.isUnfinished);
  const quoted = quoteClaim(claim, reading, printer);
  if (notes.refusal) {
    const refusal = line("Cannot judge ", quoted, ": ", ["error", notes.refusal]);
    return finish(explained(claim, refusal, printer), printer, reading?.claim, [notes.footnote]);
  }
  const decisions: Decision[] = reading ? decide(reading, quoted[1]) : [];
  const details = reading ? detailsOf(reading, decisions, printer) : whole(evaluation, printer);
  if (notes.isUnfinished) details.unshift(...inMargin([line("the block never finished")]));
  const sentence = world.settings.sentences ? sentenceOf(decisions, printer) : [];
  const but = sentence.length > 0 ? [", but ", ...sentence] : details.length > 0 ? [", but"] : [];
  const text = quoteClaim(claim, reading, printer, unshownWants(decisions, details));
  const headline = line(claim.verb.wants ? "Expected " : "Didn't expect ", text, ...but);
  const lines = [...explained(claim, headline, printer), ...details];
  const hint = reading ? undefined : setUpHint(claim, world);
  return finish(lines, printer, reading?.claim, [notes.footnote, hint]);
}

/** What the `verbose` setting prints for a claim that held. */
export function pass(evaluation: Evaluation, world: World): Report {
  const [{ claim }, printer, reading] = [
    evaluation,
    new Printer(world),
    readEvaluation(evaluation),
  ];
  const quoted = quoteClaim(claim, reading, printer);
  const headline = line(claim.verb.wants ? "Confirmed " : "Ruled out ", quoted);
  const parts = reading ? inMargin(fullList(reading, printer)) : [];
  return finish([headline, ...parts], printer, reading?.claim);
}

/** What `d` prints. */
export function value(evaluation: Evaluation, world: World): Report {
  const [{ claim }, printer, reading] = [
    evaluation,
    new Printer(world),
    readEvaluation(evaluation),
  ];
  const [, text] = quoteClaim(claim, reading, printer);
  const why = (): Line[] =>
    reading ? detailsOf(reading, decide(reading, text), printer) : whole(evaluation, printer);
  const [headline, ...details] = evaluation.threw
    ? [line(["part", text], " throws, because"), ...why()]
    : valueLines(text, evaluation.value, printer, { room: 5000 });
  return finish([...explained(claim, headline!, printer), ...details], printer, reading?.claim);
}

/** What follows a failed `expect`'s own message. It is empty when the parts would add nothing. */
export function where(evaluation: Evaluation, world: World): Report {
  const [printer, reading] = [new Printer(world), readEvaluation(evaluation)];
  const lines = reading ? detailsOfExpect(reading, printer) : [];
  printer.hasCut = false;
  return lines.length > 0 ? finish([line("where"), ...lines], printer, reading!.claim) : [];
}

/**
 * True when a part was read from nothing, or called what is no function. The engine then words the
 * error from the rewritten code, so the user's text is put back.
 */
export function rewordIfEngines(evaluation: Evaluation): boolean {
  const { claim, thrown } = readEvaluation(evaluation)!;
  const { name, message } = thrown!.error as Error;
  restoreNames(thrown!.error, claim.site);
  const isReworded = (thrown!.error as Error).message !== message;
  return isReworded || (name === "TypeError" && missingBefore(thrown!.part ?? claim) !== undefined);
}

/** All that is known of a claim that no plugin rewrote. */
function whole({ claim, threw, value }: Evaluation, printer: Printer): Line[] {
  if (!threw && typeof value === "boolean" && claim.block) return [];
  return inMargin(
    threw ? raisesLines("the block", value, printer) : valueLines("it", value, printer),
  );
}
