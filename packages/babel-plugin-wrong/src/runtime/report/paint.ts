/** The colours, for the `color` setting and for reporters. */
import type { Chalk } from "chalk";
import type { Line, Style } from "../shared/lines";

export function painter(chalk: Chalk): (line: Line) => string {
  const colours: Record<Style, (text: string) => string> = {
    plain: (text) => text,
    explanation: chalk.bold,
    claim: chalk.bold.yellow,
    part: chalk.cyan,
    value: chalk.magenta,
    error: chalk.red,
    note: chalk.dim,
    first: chalk.red,
    second: chalk.green,
    "first changed": chalk.red.inverse,
    "second changed": chalk.green.inverse,
  };
  return ({ spans }) => spans.map(([style, text]) => colours[style](text)).join("");
}
