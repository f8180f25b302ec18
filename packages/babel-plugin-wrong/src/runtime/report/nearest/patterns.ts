/** For `test` and `match` with a regular expression. */
import { line, type Line } from "../../shared/lines";
import type { Printer } from "../print/printer";
import { nearestRange, type Range } from "./text-search";
import { AT_A_GLANCE, describeNear, placeIn, placeLine } from "./texts";

/** What each flag would have allowed for. */
const FLAGS = { i: "case", m: "^ and $ at each line", s: "line breaks in ." };

/** Escapes, classes, counts and syntax: all that is not plain text. */
const SYNTAX =
  /(?:\\[^]|[^\\])[?*]|\\[a-z\d](?:\{[^}]*\})?|\[(?:\\.|[^\]])*\]|\{\d[^}]*\}|\(\?(?:<\w+>|<?[=!]|:)|(?<!\\)[$()*+.?^|]/gi;

export function describePattern(
  text: string,
  pattern: RegExp,
  isFound: boolean,
  printer: Printer,
): Line[] | undefined {
  // A copy has no `lastIndex`, and none of a subclass's code.
  const { source, flags } = new RegExp(pattern);
  const find = (within: string, added = "", regex = source): Range | undefined => {
    const match = printer.timeLimit.attempt(() => new RegExp(regex, flags + added).exec(within));
    return match ? { start: match.index, end: match.index + match[0].length } : undefined;
  };

  const range = find(text);
  if (isFound) {
    const needsShowing = range && text.length > AT_A_GLANCE;
    return needsShowing
      ? [placeLine(`It matches at ${placeIn(text, range.start)}: `, text, range)]
      : undefined;
  }
  if (range) {
    return [
      line("It matches, but a pattern with the g or y flag starts where its last match ended."),
    ];
  }
  for (const [flag, allowed] of Object.entries(FLAGS)) {
    const near = flags.includes(flag) ? undefined : find(text, flag);
    if (near)
      return [placeLine(`With the ${flag} flag, for ${allowed}, it would match `, text, near)];
  }
  if (text !== text.trim() && find(text.trim())) {
    return [line("It would match without the white space around the text.")];
  }
  const words = source.split(SYNTAX).reduce((a, b) => (b.length > a.length ? b : a), "");
  const sought = words.replace(/\\(.)/g, "$1");
  if (sought.length < 4 || text.length <= AT_A_GLANCE) return undefined;
  const start = text.indexOf(sought);
  if (start < 0) return describeNear(text, sought, nearestRange(text, sought), printer);
  return [
    placeLine(`Only part of it matches, at ${placeIn(text, start)}: `, text, {
      start,
      end: start + sought.length,
    }),
  ];
}
