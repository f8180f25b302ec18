/** For `test` and `match` with a regular expression. */
import { quote } from "../../shared/escape";
import { line, type Line } from "../../shared/lines";
import { isProxy } from "../../shared/platform";
import { kindOf } from "../../values/kinds";
import { isCompared } from "../claim";
import { nearestRange, type Range } from "../compare";
import { placeLine, rowRoom } from "../layout";
import { AT_A_GLANCE, type Explainer } from "./explainer";

/** What each flag would have allowed for. */
const FLAGS = { i: "case", m: "^ and $ at each line", s: "line breaks in ." };

const STICKY = "It matches, but a pattern with the g or y flag starts where its last match ended.";

/** Escapes, classes, counts and syntax: all that is not plain text. */
const SYNTAX =
  /(?:\\[^]|[^\\])[?*]|\\[a-z\d](?:\{[^}]*\})?|\[(?:\\.|[^\]])*\]|\{\d[^}]*\}|\(\?(?:<\w+>|<?[=!]|:)|(?<!\\)[$()*+.?^|]/gi;

export const patterns: Explainer = (decision, printer, next) => {
  if (!isCompared(decision, "search")) return undefined;
  const [text, pattern] = [decision.found.value, decision.wanted.value];
  if (typeof text !== "string" || isProxy(pattern) || kindOf(pattern) !== "regexp") return;
  if (printer.environment.isIn(text)) return undefined;
  // A copy has no `lastIndex`, and none of a subclass's code.
  const { source, flags } = new RegExp(pattern as RegExp);
  const find = (within: string, added = ""): Range | undefined => {
    const match = printer.timeLimit.attempt(() => new RegExp(source, flags + added).exec(within));
    return match ? { start: match.index, end: match.index + match[0].length } : undefined;
  };
  const at = (words: string, range: Range): Line[] => [placeLine(words, text, range)];

  const range = find(text);
  if (decision.holds)
    return range && text.length > AT_A_GLANCE ? at("It matches at", range) : undefined;
  if (range) return [...next(), line(STICKY)];
  for (const [flag, allowed] of Object.entries(FLAGS)) {
    const near = flags.includes(flag) ? undefined : find(text, flag);
    if (near) return at(`With the ${flag} flag, for ${allowed}, it would match at`, near);
  }
  if (text !== text.trim() && find(text.trim())) {
    return [...next(), line("It would match without the white space around the text.")];
  }
  // Every match holds each stretch of plain text in the pattern, unless that offers a choice.
  const pieces =
    /\||\)[?*]|\(\?<?!/.test(source) || flags.includes("i") ? [] : source.split(SYNTAX);
  const plain = pieces.map((piece) => piece.replace(/\\(.)/g, "$1"));
  const lacking = plain.find((piece) => piece.length > 3 && !text.includes(piece)) ?? "";
  // It belongs before the pieces that follow it.
  const later = plain
    .slice(plain.indexOf(lacking) + 1)
    .find((it) => it.length > 3 && text.includes(it));
  const before = later ? text.slice(0, text.lastIndexOf(later)) : text;
  const near = lacking && text.length > AT_A_GLANCE && nearestRange(before, lacking);
  if (!near) return undefined;
  const hint = at(`It lacks ${quote(lacking)}. The nearest text is at`, near);
  return text.length > rowRoom(printer) * 2 ? hint : [...next(), ...hint];
};
