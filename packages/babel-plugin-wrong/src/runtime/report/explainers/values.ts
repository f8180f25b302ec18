/** The last explainer: the values that decided, but for those that the headline shows. */
import { line, type Line } from "../../shared/lines";
import { isObject } from "../../shared/platform";
import { nameOf } from "../../values/kinds";
import { isCompared, type Compared, type Decision, type Side } from "../claim";
import { ANSWER_ROOM, partLines, rowRoom, rowsOf, stack, valueLines } from "../layout";
import type { Printer } from "../print";
import { AT_A_GLANCE, namesOf, type Explainer } from "./explainer";

export const values: Explainer = (decision, printer) => {
  const { found, wanted, relation, holds } = decision;
  const linesOf = ({ part, label, value }: Side, room?: number): Line[] =>
    part ? partLines(label || "it", part, printer, { room }) : valueLines("it", value, printer, {});
  if (!wanted || !relation) return saysNothing(decision) ? [] : linesOf(found);
  if (found.isSaid) return wanted.isSaid ? [] : linesOf(wanted);
  const names = namesOf(decision as Compared);
  const isSame = holds && isCompared(decision, "identity", "equality");
  if (names.second && isSame && isObject(found.value)) {
    const verb = found.value === wanted.value ? "both are the same object, " : "each is ";
    return valueLines("", found.value, printer, { lines: 3, verb });
  }
  if (names.second) {
    const [a, b] = [found, wanted].map(({ value }) => printer.row(value, rowRoom(printer)));
    if (a && b && !found.part?.before) return stack(names, rowsOf(a, b));
    return [found, wanted].flatMap((side) => linesOf(side, ANSWER_ROOM / 2));
  }
  if (found.label && (isSame || (wanted.isSaid && (found.isWhole || holds)))) return linesOf(found);
  const text = printer.row(found.value, rowRoom(printer));
  const first = text
    ? [line(" found: ", ["first", text])]
    : valueLines("", found.value, printer, { verb: " found: ", lines: 6 });
  return [...first, wantedLine(decision as Compared, printer)];
};

/** The verdict has told the value of a predicate, and of a claim that is no property. */
function saysNothing({ found: { part, value, isSaid }, isOneOfSeveral }: Decision): boolean {
  if (isSaid || !part?.ran) return true;
  if (isOneOfSeveral) return false;
  const isTest = part.kind === "call" || part.kind === "await";
  return typeof value === "boolean" && (isTest || (part.kind !== "member" && !part.parent));
}

function wantedLine({ found, wanted, relation, holds }: Compared, printer: Printer): Line {
  const isList = relation.asks === "search" && typeof found.value !== "string";
  const name = relation.asks === "class" && nameOf(wanted.value);
  const text = name || printer.line(wanted.value, ANSWER_ROOM / 2, { decides: true });
  // A long text is easier to compare when it starts under the one that was found.
  const isLong = typeof wanted.value === "string" && text.length > AT_A_GLANCE;
  const words = [
    holds ? "not" : "",
    isList ? "one that has" : isLong ? "" : (relation.wants ?? ""),
  ];
  return line("wanted: ", ...words.map((word) => word && `${word} `), ["second", text]);
}
