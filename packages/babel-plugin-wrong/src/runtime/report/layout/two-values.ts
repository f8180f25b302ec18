/** Shows two unequal values whole, and says why they differ if they print alike. */
import { typeName } from "../../shared/error";
import { escapeAll, escapeString } from "../../shared/escape";
import { line, textOf, type Line } from "../../shared/lines";
import { isObject, isProxy } from "../../shared/platform";
import { UNSEEN } from "../../values/comparer";
import { THROWS } from "../../values/hidden-state";
import { haveSameClass, kindOf } from "../../values/kinds";
import { written } from "../../values/patterns";
import { commonEnd, commonStart, firstField, highlight } from "../compare";
import type { Printer } from "../print";
import { lineDiff } from "./line-diff";
import { headed, labelsOf, rowRoom, rowsOf, sideBySide, windows, type Names } from "./pairs";
import { valueLines } from "./value-lines";

/** Characters for each of two values that do not fit in a row. */
const ROOM = 500;
/** At a path, texts this short stay on one line, whatever line breaks they have. */
const SHORT = 30;

const NOTES = new Map<unknown, string>([
  [UNSEEN, "[Getter]"],
  [THROWS, "[throws]"],
]);

export function twoValues(
  names: Names,
  found: unknown,
  pattern: unknown,
  printer: Printer,
): Line[] {
  const [wanted, room] = [written(pattern), rowRoom(printer)];
  const isText = (value: unknown): value is string =>
    typeof value === "string" && !printer.environment.isIn(value);
  if (isText(found) && isText(wanted)) {
    const isShort = names.first && !names.second && Math.max(found.length, wanted.length) < SHORT;
    const hasLines = [found, wanted].some((text) => text.slice(0, -1).includes("\n"));
    const lines =
      hasLines && !isShort && found && wanted
        ? lineDiff(names, found, wanted, printer)
        : sideBySide(names, windows(found, wanted, { room }), printer);
    return [...lines, ...lookAlikes(found, wanted)];
  }

  const [a, b] = [found, wanted].map((each) => NOTES.get(each) ?? printer.whole(each, 10_000));
  const areAlike = a && b && isObject(found) && isObject(wanted) && a.slice(0, 2) === b.slice(0, 2);
  const [x, y] = [found, wanted].map((each) => NOTES.get(each) ?? printer.row(each, room));
  const isAllAlike = areAlike && Math.max(a.length, b.length) <= room;
  if (isAllAlike || (x && y && !areAlike)) {
    const lines = sideBySide(names, isAllAlike ? highlight(a, b) : rowsOf(x!, y!), printer);
    return withReason(lines, found, wanted, printer);
  }
  if (areAlike && a !== b && commonStart(a, b) > room / 2) {
    return sideBySide(names, windows(a, b, { room, show: String, quote: "" }), printer);
  }
  const rows = Object.values(labelsOf(names)).flatMap((spans, at) =>
    valueLines("", at ? wanted : found, printer, { room: ROOM, verb: textOf({ spans }) }),
  );
  return withReason(headed(names, rows), found, wanted, printer);
}

/** Marks, punctuation, and the scripts that have letters shaped like Latin ones. */
const CONFUSABLE = /(?![\0-~])[\p{M}\p{P}\p{sc=Cyrillic}\p{sc=Greek}\uff00-\uffef]/u;

/** Gives the code points of the first difference, if its characters look alike. */
export function lookAlikes(found: string, wanted: string): Line[] {
  const start = commonStart(found, wanted);
  const end = commonEnd(found, wanted, start);
  const [a = "", b = ""] = [found, wanted].map((text) => {
    const changed = text.slice(start, text.length - end);
    return escapeString(changed.length <= 4 ? changed : [...changed.slice(0, 2)][0]!);
  });
  const isOneScript = /^(?:\p{sc=Cyrillic}*|\p{sc=Greek}*)$/u.test(a + b);
  const [x, y] = [found, wanted].map((text) => text.slice(start, start + 20).normalize("NFKC"));
  const areEquivalent = /[^\0-~]/.test(a + b) && x!.slice(0, 4) === y!.slice(0, 4);
  if (!areEquivalent && (isOneScript || !CONFUSABLE.test(a + b))) return [];
  const [c, d] = [a, b].map((it) => (it ? `"${it.replace(/[^ -~]/g, escapeAll)}"` : "nothing"));
  return [line("There, it has ", ["first", c!], " in place of ", ["second", d!], ".")];
}

/** Adds a reason when two unequal values print alike. */
export function withReason(lines: Line[], a: unknown, b: unknown, printer: Printer): Line[] {
  const [x, y] = [a, b].map((it) => printer.whole(it, ROOM)?.replace(/^"(.*)"$|^-(0)$|n$/, "$1$2"));
  if (x === undefined || x !== y || lines.length === 0) return lines;
  if (typeof a !== typeof b) {
    lines
      .at(lines.length > 1 ? -2 : -1)!
      .spans.push(["note", ` (${typeName(a)}, not ${typeName(b)})`]);
  }
  const reason = typeof a === typeof b && reasonFor(a, b, printer);
  return reason ? [...lines, line(reason)] : lines;
}

function reasonFor(a: unknown, b: unknown, printer: Printer): string | undefined {
  if (Number.isNaN(a)) return "NaN is never equal to NaN. Use Number.isNaN(x), or equal(a, b).";
  if (a === 0) return "0 and -0 are different values, though === takes them as one.";
  if (typeof a === "symbol" || typeof a === "function")
    return `These are two ${typeof a}s that print alike.`;
  if (!isObject(a) || !isObject(b) || isProxy(a) !== isProxy(b)) return undefined;
  if (isProxy(a)) return "These are two proxies, and each equals only itself.";
  if (!haveSameClass(a, b)) return "They belong to two classes of the same name.";
  if (kindOf(a) === "sealed") return "Their contents cannot be seen, so each equals only itself.";
  const field = printer.hidesFields(a) ? firstField(a, b) : undefined;
  return field === undefined ? field : `They print alike, but their ${String(field)} differs.`;
}
