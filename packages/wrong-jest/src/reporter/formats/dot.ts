/** A character for each test. Logs and failures wait for the end, to keep the rows whole. */
import type { Format } from "../view";
import { closingLines, colourOf, logLines } from "../wording";

const MARKS = { passed: ".", failure: "F", error: "E", skipped: "S", todo: "T" };
const WIDEST = 80;

export const dot: Format = {
  isDocument: false,
  start(screen, run) {
    const { chalk } = screen;
    const logs: string[][] = [];
    return {
      file(file) {
        logs.push(logLines(file, chalk));
        const marks = file.cases
          .filter(({ outcome }) => !(run.isNarrowed && outcome === "skipped"))
          .map(({ outcome }) => colourOf(outcome, chalk)(MARKS[outcome]));
        screen.append(marks, Math.min(screen.columns ?? WIDEST, WIDEST));
      },
      end: () => screen.lines([...logs.flat(), ...closingLines(run, chalk)]),
    };
  },
};
