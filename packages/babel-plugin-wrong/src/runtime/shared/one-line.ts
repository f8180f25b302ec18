/** Source text on one line, without its comments. */

/** A line break after or before one of these is no space. */
const HUGS_RIGHT = new Set(["(", "[", ".", "?.", "!", "..."]);
const HUGS_LEFT = new Set([")", "]", ".", "?.", ",", ";"]);
const CLOSERS = new Set([")", "]", "}"]);

export function oneLine(source: string): string {
  if (!/[^\S ]| {2}|\/[/*]/.test(source)) return source;
  const tokenize = require("js-tokens") as typeof import("js-tokens");
  const pieces: string[] = [];
  let gap: "" | "space" | "break" = "";

  for (const { type, value } of tokenize(source, { jsx: /<\/|\/>/.test(source) as true })) {
    if (type === "WhiteSpace") {
      gap ||= "space";
    } else if (type === "LineTerminatorSequence" || type.endsWith("Comment")) {
      gap = "break";
    } else {
      if (gap === "break" && CLOSERS.has(value) && pieces.at(-1) === ",") pieces.pop();
      const hugs = gap === "break" && (HUGS_RIGHT.has(pieces.at(-1)!) || HUGS_LEFT.has(value));
      if (gap && !hugs && pieces.length > 0) pieces.push(" ");
      pieces.push(type === "JSXText" ? joinMarkup(value) : value.replace(/\r\n?/g, "\n"));
      gap = "";
    }
  }
  return pieces.join("");
}

/** JSX drops the white space around a line break at either end of a text. */
const joinMarkup = (text: string): string =>
  text
    .split(/\r?\n/)
    .map((each, index, all) => {
      const started = index > 0 ? each.trimStart() : each;
      return index < all.length - 1 ? started.trimEnd() : started;
    })
    .filter(Boolean)
    .join(" ");
