/** The third step of a report: chooses the few other parts that could save a second run. */
import { escapeString } from "../../shared/escape";
import { textOf, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { isNamespace, isSpelt, linkBefore, type Decision } from "../claim";
import { calledIn, callLines, lineWidth } from "../layout";
import type { Printer } from "../print";
import { candidatesOf, type Candidate } from "./candidates";
import { isVariable, linesOf } from "./worth";

const MOST_LINES = 4;

/** `isAnswer` is true where nothing was compared, so that these lines are all that there is. */
export function contextOf(
  decisions: Decision[],
  answer: Line[],
  printer: Printer,
  isAnswer = false,
): Line[] {
  const said = answer.map(textOf);
  const chosen: Line[] = [];
  const ranked = decisions
    .flatMap(candidatesOf)
    .map((each) => ({ ...each, rank: rankOf(each, printer) }));
  for (const candidate of ranked.sort((a, b) => a.rank - b.rank || a.depth - b.depth)) {
    const room = Math.min(3, MOST_LINES + (isAnswer ? 2 : 0) - chosen.length);
    if (room <= 0) break;
    if (isSaid(candidate, said, printer) || addsNothing(candidate, printer)) continue;
    // A long answer leaves no room for the steps by which a side was worked out.
    if (answer.length > MOST_LINES && candidate.role === "input" && !isVariable(candidate.part))
      continue;
    const called = calledIn(candidate.part);
    const isDirect = isAnswer && candidate.depth === 0;
    // A mock that was only passed along is a function like any other.
    const isAsked = called && candidate.depth < 2 && (candidate.role !== "input" || isDirect);
    const write = (): Line[] =>
      isAsked ? callLines(called, printer) : linesOf(candidate, room, isDirect, printer);
    const lines = printer.ask({ name: "context" }, write) ?? [];
    if (lines.length === 0 || said.includes(textOf(lines[0]!))) continue;
    chosen.push(...lines);
    said.push(...lines.map(textOf));
  }
  return chosen;
}

/** A receiver that shows itself in one line, then inputs, then collections, and then other objects. */
function rankOf({ part, role, depth }: Candidate, printer: Printer): number {
  if (role === "input") return 1;
  const shape = printer.shapeOf(part.value);
  return typeof shape !== "object" ? Math.min(depth, 1) : shape.isList ? 2 : 3;
}

function isSaid({ part, role }: Candidate, said: string[], printer: Printer): boolean {
  const { value, before, label } = part;
  const has = (text: string): boolean => said.some((each) => each.includes(text));
  const called = calledIn(part);
  if (called) return has(`${called.name} was `);
  if (role === "searched" && has(`${label} is`)) return true;
  // That a variable has a value is news, even where the value is not.
  if (!isObject(value) && (typeof value !== "string" || (isVariable(part) && role === "input")))
    return false;
  const text = printer.whole(before?.value ?? value, 3 * lineWidth(printer));
  return text !== undefined && text.length > 2 && has(text);
}

/** `new Set()` and `Decimal("1.5")` would say nothing, and nor would a date that prints as it was formatted. */
function addsNothing({ part, user, role }: Candidate, printer: Printer): boolean {
  const [text, source] = [isObject(part.value) && printer.shapeOf(part.value), linkBefore(part)];
  const isMade = part.kind === "call" && (!source || isNamespace(source));
  const args = part.children.slice(1);
  if (typeof text !== "string")
    return isMade && role === "input" && args.length === 0 && part.source.startsWith("new ");
  const isVariableInput = role === "input" && isVariable(part);
  const made =
    typeof user.value === "string" && !isVariableInput ? escapeString(user.value) : undefined;
  if (made !== undefined && text.includes(made.length > 10 ? made : `"${made}"`)) return true;
  const isInText = (value: unknown): boolean => isObject(value) || text.includes(String(value));
  return isMade && args.length > 0 && args.every((arg) => isSpelt(arg) && isInText(arg.value));
}
