/** Keeps text from acting on a terminal. */

/** Controls, line separators, the marks that reorder text, and halves of surrogate pairs. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const SHORT: Record<string, string> = { "\b": "b", "\f": "f", "\n": "n", "\r": "r", "\t": "t" };

/** Writes each UTF-16 unit as JSON would: `\n`, `\u001b`. */
export const escapeAll = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\${SHORT[unit] ?? `u${hex(unit.charCodeAt(0), 4)}`}`);

export const escapeControls = (text: string): string => text.replace(UNSAFE, escapeAll);

/** What has no width, or passes for a space. A joiner or a selector inside an emoji is part of it. */
const INVISIBLE =
  /(?! |\ufe0f|\u200d)[\p{Cf}\p{Z}\p{DI}]|(?<![\p{Emoji}\ufe0f])\u200d|\u200d(?!\p{ExtPict})|(?<!\p{Emoji})\ufe0f/gu;

/** Makes every character of a report visible. */
export const escapeText = (text: string): string =>
  escapeControls(text).replace(INVISIBLE, escapeAll);

/** The inside of a string between these quotes. */
export const escapeString = (text: string, quote = '"'): string =>
  escapeText(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`));

export const quote = (text: string): string => `"${escapeString(text)}"`;

export const hex = (value: number, digits: number): string =>
  value.toString(16).padStart(digits, "0");

// eslint-disable-next-line no-control-regex -- a colour code begins with an escape
export const COLOUR_CODE = /\x1b\[[\d;]*m/g;

export const withoutColour = (text: string): string => text.replace(COLOUR_CODE, "");
