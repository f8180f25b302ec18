import { escapeAll, escapeString } from "../../shared/escape";
import { line, type Line } from "../../shared/lines";
import { forUnequal } from "./unequal";
import { commonEnd, commonStart } from "./highlight";
import { lineDiff } from "./line-diff";
import { labelled, windows } from "./windows";

/** Two strings this short, in plain characters, show their difference by themselves. */
const SHORT = 20;

export const strings = forUnequal("strings", ({ first, second }, printer) => {
  if (typeof first !== "string" || typeof second !== "string" || first === second) return undefined;
  const hidden = lookAlikes(first, second);
  if (isMultiLine(first) || isMultiLine(second)) {
    return [
      line("Strings differ (- first, + second):"),
      ...lineDiff(first, second, printer),
      ...hidden,
      ...finalBreak(first, second),
    ];
  }
  const isPlain = first.trim() !== second.trim() && hidden.length === 0;
  if (isPlain && Math.max(first.length, second.length) <= SHORT) return undefined;
  return [
    line(`Strings differ at position ${commonStart(first, second)}:`),
    ...labelled(windows(first, second, { room: windowRoom(printer.settings.width) })),
    ...hidden,
  ];
});

/** What a line leaves for the text, after a label, two quotes and two `...`. */
export const windowRoom = (width: number): number => Math.max(12, Math.min(width, 80) - 20);

export const isMultiLine = (text: string): boolean => text.slice(0, -1).includes("\n");

function finalBreak(first: string, second: string): Line[] {
  if (first.endsWith("\n") === second.endsWith("\n")) return [];
  return [line(`Only ${first.endsWith("\n") ? "first" : "second"} ends with a line break.`)];
}

/** Blanks, marks, punctuation, and the scripts that have letters shaped like Latin ones. */
const CONFUSABLE = /(?![\0-~])[\p{Z}\p{Cf}\p{M}\p{P}\p{sc=Cyrillic}\p{sc=Greek}\uff00-\uffef]/u;

/** Spells out the first difference when the eye could miss it. */
export function lookAlikes(first: string, second: string, names = ["first", "second"]): Line[] {
  const start = commonStart(first, second);
  const end = commonEnd(first, second, start);
  const [a, b] = [first, second].map((text) => {
    const changed = text.slice(start, text.length - end);
    return changed.length <= 4 ? changed : String.fromCodePoint(changed.codePointAt(0)!);
  }) as [string, string];

  const isOneScript = /^(?:\p{sc=Cyrillic}*|\p{sc=Greek}*)$/u.test(a + b);
  const near = (text: string): string =>
    text
      .slice(start, start + 20)
      .normalize("NFKC")
      .slice(0, 4);
  const areEquivalent = /[^\0-~]/.test(a + b) && near(first) === near(second);
  if (!areEquivalent && (isOneScript || !CONFUSABLE.test(a + b))) return [];

  const spell = (text: string): string =>
    text ? `"${escapeString(text).replace(/[^ -~]/g, escapeAll)}"` : "nothing";
  return [
    line(
      `There, ${names[0]} has `,
      ["first", spell(a)],
      ` and ${names[1]} has `,
      ["second", spell(b)],
      ".",
    ),
  ];
}
