/** A bar with the time left, and failures above it as they come. A pipe gets a line for each tenth. */
import { plural } from "babel-plugin-wrong/internal/report";
import { hasFailed, secondsOf, type TestRun } from "../model";
import type { Format, Screen } from "../view";
import { colourOf, failureLines, logLines, summaryLines } from "../wording";

const WIDEST_BAR = 30;

export const progress: Format = {
  isDocument: false,
  start(screen, run) {
    const { chalk } = screen;
    let failed = 0;
    let tenths = 0;
    let endsAt = run.estimatedSeconds;
    const tick = (): void => screen.status(barOf(run, endsAt, screen));
    if (screen.columns) tick();
    return {
      tick,
      file(file) {
        const failures = file.cases.filter(hasFailed);
        const lines = [
          ...logLines(file, chalk),
          ...failures.flatMap((each) => failureLines(each, ++failed, chalk)),
        ];
        if (lines.length > 0) screen.lines([...lines, ""]);

        const share = run.finishedFiles / run.totalFiles;
        // Jest runs the slowest files first, so its estimate is better than ours until it runs out.
        const seconds = secondsOf(run);
        endsAt = seconds < run.estimatedSeconds ? run.estimatedSeconds : seconds / share;
        if (screen.columns) return tick();
        if (Math.floor(share * 10) === tenths) return;
        tenths = Math.floor(share * 10);
        screen.lines([factsOf(run, endsAt).filter(Boolean).join(", ")]);
      },
      end: () => screen.lines(summaryLines(run, chalk)),
    };
  },
};

function factsOf(run: TestRun, endsAt: number): [string, string, string, string] {
  const { finishedFiles, totalFiles, counts, failed } = run;
  const left = finishedFiles < totalFiles ? Math.ceil(endsAt - secondsOf(run)) : 0;
  const time = left < 100 ? `${left} s` : `${Math.round(left / 60)} min`;
  return [
    `${finishedFiles}/${plural(totalFiles, "file")}`,
    plural(counts.specifications, "test"),
    failed.length > 0 ? `${failed.length} failed` : "",
    left > 0 ? `${time} left` : "",
  ];
}

/** It must stay short of the last column: a line that wraps cannot be wiped. */
function barOf(run: TestRun, endsAt: number, { chalk, columns = 80 }: Screen): string {
  const facts = factsOf(run, endsAt);
  const [files, , failed, left] = facts;
  const width = Math.min(WIDEST_BAR, Math.floor(columns / 3));
  const text = [facts, [files, failed, left], [failed, left]]
    .map((some) => some.filter(Boolean).join(", "))
    .find((each) => width + "[] ".length + each.length < columns);
  const done = Math.floor((width * run.finishedFiles) / (run.totalFiles || 1));
  const colour = colourOf(failed ? "failure" : "passed", chalk);
  return `[${colour("=".repeat(done))}${" ".repeat(width - done)}] ${text ?? ""}`;
}
