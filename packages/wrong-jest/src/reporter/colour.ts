import { Instance, level, type Chalk } from "chalk";

/** chalk knows `FORCE_COLOR`, `--colors` and terminals, but not `NO_COLOR`. */
export const isColourRefused = (): boolean => Boolean(process.env.NO_COLOR);

export const terminalChalk = (): Chalk => new Instance({ level: isColourRefused() ? 0 : level });

// eslint-disable-next-line no-control-regex -- that is what a colour code begins with
export const withoutColour = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, "");
