/** The nested names as an outline, and then the failures. */
import { outlineOf, remarks } from "../outline";
import type { Format } from "../view";
import { closingLines, colourOf, logLines } from "../wording";

export const specdox: Format = {
  isDocument: false,
  start(screen, run) {
    const { chalk } = screen;
    const remarkOn = remarks();
    let gap: string[] = [];
    return {
      file(file) {
        const rows = outlineOf(file, run).map(({ depth, text, test }) => {
          const shown = test ? colourOf(test.outcome, chalk)(`- ${text}${remarkOn(test)}`) : text;
          return "  ".repeat(depth + 1) + shown;
        });
        if (rows.length === 0 && file.logs.length === 0) return;
        screen.lines([...gap, chalk.bold(file.name), ...rows, ...logLines(file, chalk)]);
        gap = [""];
      },
      end: () => screen.lines(closingLines(run, chalk)),
    };
  },
};
