import { COLOUR_CODE, escapeControls, withoutColour } from "babel-plugin-wrong/internal/report";
import { Instance, level, type Chalk } from "chalk";

/** chalk knows `FORCE_COLOR`, `--colors` and terminals, but not `NO_COLOR`. */
export const isColourRefused = (): boolean => Boolean(process.env.NO_COLOR);

export const terminalChalk = (): Chalk => new Instance({ level: isColourRefused() ? 0 : level });

const NOT_PLAIN = RegExp(`(?!${COLOUR_CODE.source})[^\\t\\n -~]`, "gu");

/** Escapes the control characters in a text, except line breaks, tabs and, if asked, colours. */
export function safeForTerminal(text: string, keepsColour: boolean): string {
  const lines = (keepsColour ? text : withoutColour(text)).replaceAll("\r\n", "\n");
  return lines.replace(NOT_PLAIN, escapeControls);
}
