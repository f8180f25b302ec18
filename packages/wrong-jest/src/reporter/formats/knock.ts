/** `ok` and `not ok` lines with no numbers and no plan, so that runs can be concatenated. */
import { comments, resultLine } from "../tap-lines";
import type { Format } from "../view";
import { indented, logLines, totals } from "../wording";

export const knock: Format = {
  isDocument: true,
  start: (screen, run) => ({
    file(file) {
      screen.lines([
        ...file.cases.flatMap((each) => [
          resultLine(each),
          ...comments(indented(each.details, "  ")),
          ...(each.rerun ? [each.rerun] : []),
        ]),
        ...comments(logLines(file, screen.chalk).slice(1)),
      ]);
    },
    end: () => screen.lines(comments([...run.notes, ...totals(run)])),
  }),
};
