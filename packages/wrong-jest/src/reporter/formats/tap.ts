/** TAP 14: a line for each test, a YAML block for each failure, and the plan at the end. */
import { hasFailed, type Case } from "../model";
import { comments, resultLine } from "../tap-lines";
import type { Format } from "../view";
import { indented, logLines, totals } from "../wording";

export const tap: Format = {
  isDocument: true,
  start(screen, run) {
    let points = 0;
    screen.lines(["TAP version 14"]);
    return {
      file(file) {
        screen.lines([
          ...file.cases.flatMap((each) => [resultLine(each, ++points), ...diagnosticsOf(each)]),
          ...comments(logLines(file, screen.chalk).slice(1)),
        ]);
      },
      end: () => screen.lines([`1..${points}`, ...comments([...run.notes, ...totals(run)])]),
    };
  },
};

function diagnosticsOf(each: Case): string[] {
  if (!hasFailed(each)) return [];
  const { outcome, details, rerun } = each;
  const fields = [
    `severity: ${outcome === "failure" ? "fail" : "error"}`,
    ...literal("message", details),
    ...(rerun ? literal("rerun", [rerun]) : []),
  ];
  return indented(["---", ...fields, "..."], "  ");
}

/** The `2` lets the first line begin with a space. An empty line is indented too, for parsers. */
const literal = (key: string, lines: string[]): string[] => [
  `${key}: |2-`,
  ...lines.map((line) => `  ${line}`),
];
