/** A claim about a mock's calls: how often it was called, and with what. */
import { indent, line, type Line } from "../../shared/lines";
import { differs, isCompared, keyOf, linksOf, type Compared } from "../claim";
import { closestIn, comparerFor, differencesOf, highlight, wantedBy } from "../compare";
import {
  argumentText,
  calledIn,
  callLines,
  callText,
  caretsFor,
  DifferenceLines,
  lineWidth,
  NO_NAMES,
  stack,
  valueLines,
  type Called,
} from "../layout";
import { howOften, isMockState, type Printer } from "../print";
import type { Explainer } from "./explainer";

/** The room for an argument that is as it should be. */
const MATCHING_ROOM = 20;
const FEW_CALLS = 3;

export const mocks: Explainer = (decision, printer) => {
  const { found, wanted, holds } = decision;
  const links = linksOf(found.part);
  const at = links.findIndex(({ value }) => isMockState(value));
  if (at < 1) return undefined;
  const called = calledIn(links[at]!)!;
  const { name, calls } = called;
  const isCount = at === 2 && links[1]!.value === calls && keyOf(links[0]!) === "length";
  if (isCount || calls.length === 0) {
    const isNeeded = wanted && isCount && !wanted.isSaid;
    const count = isNeeded ? valueLines(wanted.label, wanted.value, printer, { lines: 1 }) : [];
    return [...callLines(called, printer), ...count, ...(isCount ? [] : wantedCall())];
  }

  function wantedCall(): Line[] {
    const args = wanted?.value;
    if (!Array.isArray(args) || wanted!.isSaid) return [];
    const isOneCall = found.value !== calls || isCompared(decision, "item");
    const room = 2 * lineWidth(printer);
    return [
      line("wanted: ", [
        "second",
        isOneCall ? callText(args, room, called, printer) : printer.line(args, room),
      ]),
    ];
  }

  const isSearch = isCompared(decision, "item") && found.value === calls;
  const isOneCall =
    differs(decision) && at <= 2 && /^(?:calls|lastCall)$/.test(keyOf(links[at - 1]!) ?? "");
  if ((!isSearch && !isOneCall) || !Array.isArray(wanted!.value)) return undefined;
  if (!isSearch && found.value === calls) return undefined;
  const comparer = comparerFor(decision.relation, printer);
  const opening = line(["part", name], ` was ${howOften(calls)}`).spans;
  if (holds) {
    const index = calls.findIndex((args) => comparer.equal(args, wanted!.value));
    const text = callText(calls[index] ?? [], lineWidth(printer), called, printer);
    return [
      line(...opening, calls.length > 1 ? `. Call ${index + 1} was ` : ", with ", ["value", text]),
    ];
  }

  const closest = (): number =>
    calls.length === 1 ? 0 : (closestIn(calls, wanted!.value, comparer) ?? -1);
  const index = isSearch ? closest() : calls.lastIndexOf(found.value as unknown[]);
  if (index < 0) return [...callLines(called, printer), ...wantedCall()];
  const which = calls.length === 1 ? ":" : `. Call ${index + 1}${isSearch ? " is closest" : ""}:`;
  // A claim about one call may have counted wrongly.
  const others = (isSearch || calls.length > FEW_CALLS ? [] : calls).flatMap((args, at) =>
    at === index
      ? []
      : [
          line([
            "note",
            `Call ${at + 1} was ${callText(args, lineWidth(printer) - 12, called, printer)}`,
          ]),
        ],
  );
  return [
    line(...opening, which),
    ...twoCalls(calls[index]!, called, decision, printer),
    ...others,
  ];
};

/** Both lists of arguments, if each fits on a line. Else the differences, by argument. */
function twoCalls(args: unknown[], called: Called, decision: Compared, printer: Printer): Line[] {
  const { relation } = decision;
  const wanted = decision.wanted.value as unknown[];
  const comparer = comparerFor(relation, printer);
  const room = lineWidth(printer) - "wanted: ".length;
  const [a, b] = [args, wanted].map((list) => {
    const texts = list.map((value, at) => {
      const isSame =
        at < args.length &&
        at < wanted.length &&
        comparer.equal(args[at], wantedBy(relation, wanted[at]));
      return isSame
        ? argumentText(value, MATCHING_ROOM, called, printer)
        : printer.whole(value, room);
    });
    return texts.includes(undefined) ? "" : `(${texts.join(", ")})`;
  }) as [string, string];
  const root = { path: undefined, first: args, second: wantedBy(relation, wanted) };
  if (a && b && a !== b && Math.max(a.length, b.length) <= room) {
    const rows = highlight(a, b);
    return stack(NO_NAMES, rows, caretsFor(rows));
  }
  const differences = differencesOf(root, comparer, printer, 6);
  const lines = new DifferenceLines({ first: "arguments" }, args, comparer, printer).of(
    differences,
    6,
  );
  return lines.map((each) => indent("  ", each));
}
