import { escapeControls } from "babel-plugin-wrong/internal/runtime/escape";
import { Instance, level, type Chalk } from "chalk";

/** chalk knows `FORCE_COLOR`, `--colors` and terminals, but not `NO_COLOR`. */
export const isColourRefused = (): boolean => Boolean(process.env.NO_COLOR);

export const terminalChalk = (): Chalk => new Instance({ level: isColourRefused() ? 0 : level });

// eslint-disable-next-line no-control-regex -- that is what a colour code begins with
export const withoutColour = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, "");

/** Leaves nothing in a text that acts on a terminal but its lines, its tabs and perhaps its colours. */
export function tame(text: string, keepsColour: boolean): string {
  const lines = (keepsColour ? text : withoutColour(text)).replaceAll("\r\n", "\n");
  // eslint-disable-next-line no-control-regex -- colour codes are what is let through
  return lines.replace(/(?!\x1b\[[\d;]*m)[^\t\n -~]/gu, escapeControls);
}
