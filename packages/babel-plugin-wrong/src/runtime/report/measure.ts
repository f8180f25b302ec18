/** Text as a terminal shows it: in columns, and in whole characters. */
import stringWidth from "string-width";

export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : stringWidth(text);

/** `index`, or the one before it if a cut at `index` would split a surrogate pair. */
export const boundary = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;

/** Drops the middle of a text that is too long. */
export function shorten(text: string, room: number): string {
  if (text.length <= room) return text;
  const head = text.slice(0, boundary(text, Math.ceil(room * 0.6)));
  return `${head} ... ${text.slice(boundary(text, text.length - Math.floor(room * 0.4) + 5))}`;
}
