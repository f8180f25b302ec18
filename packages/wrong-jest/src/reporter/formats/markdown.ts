/** The outline as a document, in GitHub's Markdown. */
import { outlineOf, remarks } from "../outline";
import type { Format } from "../view";
import { headingOf, totals } from "../wording";

export const markdown: Format = {
  isDocument: true,
  start(screen, run) {
    const remarkOn = remarks();
    screen.lines(["# Specifications"]);
    return {
      file(file) {
        const rows = outlineOf(file, run).map(({ depth, text, test }) => {
          const item = test
            ? `[${test.outcome === "passed" ? "x" : " "}] ${escape(text)}${remarkOn(test)}`
            : escape(text);
          return `${"  ".repeat(depth)}- ${item}`;
        });
        if (rows.length === 0 && file.logs.length === 0) return;
        const logs = file.logs.length > 0 ? ["", "Logged:", ...fenced("text", file.logs)] : [];
        screen.lines(["", `## ${escape(file.name)}`, "", ...rows, ...logs]);
      },
      end() {
        const failures = run.failed.flatMap((each, at) => [
          "",
          `### ${at + 1}) ${escape(headingOf(each))}`,
          ...fenced("diff", each.details),
          ...fenced("sh", each.rerun ? [each.rerun] : []),
        ]);
        const [time, counts] = totals(run);
        screen.lines([
          ...(failures.length > 0 ? ["", "## Failures", ...failures] : []),
          ...["", "## Summary", ...fenced("text", run.notes), "", time, "", counts],
        ]);
      },
    };
  },
};

/** Escapes Markdown's punctuation, and text that would become a link, a list or a code block. */
function escape(text: string): string {
  if (text === "") return "&nbsp;";
  return text
    .replace(/[\\`*_[\]<>#|~&$@]|:(?=\/\/|\w+:)|(?<=\bwww)\.|^[-+]|(?<=^\d+)[.)]/gi, "\\$&")
    .replace(/^ /, "&#32;");
}

/** The fence is longer than any that the lines hold. */
function fenced(language: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  const runs = lines.join("\n").match(/`{3,}/g) ?? [];
  const fence = "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3));
  return ["", fence + language, ...lines, fence];
}
