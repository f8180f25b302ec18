/** The line of a call of `rescuing`: that its function threw nothing, or where it threw. */
import { framesOf, placeOf } from "../shared/error";
import { line, type Line } from "../shared/lines";
import type { CalmRescue } from "../shared/state";
import { calledName, type Part } from "./claim/parts";
import { errorHead } from "./print/errors";
import type { Printer } from "./print/printer";
import { INDENT, valueLines, type Showing } from "./value-lines";

const isRescue = (part: Part | undefined): part is Part =>
  part?.kind === "call" && part.ran && calledName(part) === "rescuing";

/** Nothing for any other part. */
export function rescueLines(
  margin: string,
  label: string,
  part: Part,
  printer: Printer,
  room: Showing["room"],
): Line[] | undefined {
  const call = part.kind === "await" ? part.children[0] : part;
  if (!isRescue(call)) return variableLines(margin, label, part, printer);
  const { value } = part;
  if (value === undefined) {
    const calm = calmRescueOf(call, printer.context.calmRescues);
    const verb = " threw nothing, and returned ";
    return calm && valueLines(margin, label, calm.returned, printer, { room: "three lines", verb });
  }
  if (errorHead(value) === undefined) return undefined;
  const place = printer.timeLimit.attempt(() => placeOf(framesOf(value as Error)));
  const lines = valueLines(margin, label, value, printer, { room });
  return place ? [...lines, line(margin, INDENT, ["note", `thrown at ${place}`])] : lines;
}

/** A variable that was used as an error and is undefined most likely came from `rescuing`. */
function variableLines(
  margin: string,
  label: string,
  part: Part,
  printer: Printer,
): Line[] | undefined {
  const { lastRescue } = printer.context;
  const { kind, value, parent } = part;
  if (!lastRescue || kind !== "name" || value !== undefined) return undefined;
  if (parent && parent.kind !== "instanceof" && parent.kind !== "member") return undefined;
  const returned = printer.abridge(lastRescue.returned, 40).document.flat;
  return [
    line(margin, ["part", label], " is ", ["value", "undefined"]),
    line(margin, INDENT, [
      "note",
      `the last rescuing threw nothing, and its function returned ${returned}`,
    ]),
  ];
}

/** An async call is known by its promise. The others were the last to end, unless the claim waited. */
function calmRescueOf(call: Part, rescues: CalmRescue[]): CalmRescue | undefined {
  if (call.value !== undefined) return rescues.find(({ promise }) => promise === call.value);
  const later = call.site.bySlot.filter((part) => part?.ran && part.end > call.end);
  const calmSince = later.filter((part) => isRescue(part) && part.value === undefined).length;
  const hasWaited = later.some((part) => part!.kind === "await" && part!.children[0] !== call);
  return hasWaited ? undefined : rescues.filter(({ promise }) => !promise).at(-1 - calmSince);
}
