/** The lines under a headline, in three steps: what decided, the answer, and its context. */
import { indent, line, textOf, type Line } from "../shared/lines";
import { decisionsOf, sideOf, throwOf, type Decision, type Part, type Reading } from "./claim";
import { contextOf } from "./context/choose";
import { explain } from "./explainers";
import { causeOf } from "./explainers/thrown";
import { fullList, isSmall } from "./full-list";
import { INDENT, raisesLines } from "./layout";
import type { Printer } from "./print";

export const inMargin = (lines: Line[]): Line[] => lines.map((each) => indent(INDENT, each));

/** The matcher's own message comes first, so there is less room than under a claim. */
const MOST_UNDER_EXPECT = 11;

const dimmed = ({ spans }: Line): Line => line(["note", textOf({ spans })]);

const alone = (part: Part): Decision => ({ part, calls: [], found: sideOf(part, "") });

export function decide({ roots: [root], thrown }: Reading, headline: string): Decision[] {
  if (thrown) return thrown.part ? [throwOf(thrown.part, thrown.error)] : [];
  return !root ? [] : root.ran ? decisionsOf(root, headline) : [alone(root)];
}

export function detailsOf(reading: Reading, decisions: Decision[], printer: Printer): Line[] {
  const [{ thrown }, { limit }] = [reading, printer.settings];
  if (thrown && !thrown.part) return inMargin(raisesLines("the block", thrown.error, printer));
  const answer = explain(decisions, printer);
  const all = !limit || isSmall(reading, printer) ? fullList(reading, printer) : undefined;
  const texts = new Set(all?.map(textOf));
  const isInList = answer.every((each) => texts.has(textOf(each)));
  if (all?.length && isInList && (!limit || answer.length <= decisions.length))
    return inMargin(all);

  // Where nothing was compared, the inputs are the answer.
  const isAnswer = answer.length === decisions.flatMap(({ calls }) => calls).length;
  const context = limit ? contextOf(decisions, answer, printer, isAnswer) : all!;
  const [first] = decisions;
  const name = first && nameOfResult(first, answer, context, isAnswer);
  if (name !== undefined)
    answer.unshift(line(["part", name], " is ", ["value", String(first!.part!.value)]));
  if (answer.length === 0 || context.length === 0) return inMargin([...answer, ...context]);
  return [...inMargin(answer), line(["note", "  where"]), ...inMargin(context.map(dimmed))];
}

/** What to call a predicate's result, where the other lines would leave the reader to work it out. */
function nameOfResult(
  { isFlag, isOneOfSeveral, part, relation }: Decision,
  answer: Line[],
  context: Line[],
  isAnswer: boolean,
): string | undefined {
  if (isOneOfSeveral && !relation) return undefined;
  const isUntold = answer.length === 0 && part?.kind === "call" && !relation;
  if (isUntold && part.parent?.kind === "!") return sideOf(part, "").label;
  if (!isFlag) return isUntold && context.length === 0 ? "it" : undefined;
  if (isAnswer ? context.length > 0 : part!.kind !== "call") return undefined;
  const { label, isWhole } = sideOf(part!, "");
  return isWhole ? label : "it";
}

/** The context of the arguments of `expect` and of its matcher. The matcher has printed their values. */
export function detailsOfExpect({ claim: call, thrown }: Reading, printer: Printer): Line[] {
  if (thrown) return thrown.part ? detailsOfThrow(throwOf(thrown.part, thrown.error), printer) : [];
  const shown = call.kind === "expect" ? call.children : [call];
  // For a boolean, the matcher has printed only true or false, so what decided it is explained.
  const decisions = shown.flatMap((part) =>
    typeof part.value === "boolean" ? decisionsOf(part, call.label) : [alone(part)],
  );
  const inner = decisions.filter(({ relation, part }) => relation || !shown.includes(part!));
  const answer = explain(inner, printer);
  const printed = shown.map(({ value }) => line(printer.whole(value, 1000) ?? ""));
  const context = printer.settings.limit
    ? contextOf(decisions, [...printed, ...answer], printer)
    : fullList({ claim: call, roots: shown.flatMap(({ children }) => children) }, printer);
  const lines = [...answer, ...context.map(dimmed)];
  const most = printer.room(MOST_UNDER_EXPECT);
  if (lines.length > most) lines.splice(most - 1, Infinity, line(["note", "... and more"]));
  return inMargin(lines);
}

/** For an argument of `expect` that threw. The error has said what it is. */
function detailsOfThrow(decision: Decision, printer: Printer): Line[] {
  const cause = causeOf(decision, printer);
  return inMargin([...cause, ...contextOf([decision], cause, printer).map(dimmed)]);
}
