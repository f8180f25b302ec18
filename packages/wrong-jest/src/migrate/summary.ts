/** The text that a run ends with. */
import { escapeControls, plural } from "babel-plugin-wrong/internal/report";
import { REASONS } from "./claims/reasons";
import type { Outcome, Skipped } from "./outcome";

const SKIPPED: Record<Skipped["reason"], string> = {
  uncommitted: "with uncommitted changes. Commit or stash them, or add --force",
  unreadable: "that cannot be read and written as UTF-8",
  unparsed: "that Wrong cannot parse",
  unrun: "in which no test passed before, so that nothing could be checked",
};

const CAUSES = {
  fails: "its test failed",
  passes: "its test stopped failing",
  types: "it did not compile",
};

const MOST_LISTED = 20;
const WIDTH = 110;

export function summaryOf(outcome: Outcome, isDry: boolean): string {
  const { changed, converted, left, putBack, warnings } = outcome;
  const total = converted.length + left.length + putBack.length;
  const head =
    total === 0
      ? "Converted nothing."
      : `${isDry ? "Would convert" : "Converted"} ${converted.length} of ` +
        `${plural(total, "expect call")}, in ${plural(changed.length, "file")}.`;
  const sections = [
    [head, ...checked(outcome, isDry)],
    leftLines(outcome),
    putBackLines(outcome),
    ...skippedSections(outcome),
    ...warnings.map((warning) => warning.split("\n")),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(escapeControls).join("\n"))
    .join("\n\n");
}

function checked({ tests, converted }: Outcome, isDry: boolean): string[] {
  if (!tests) {
    return isDry || converted.length === 0
      ? []
      : ["The tests were not run. A claim can be stricter than its matcher, so run them now."];
  }
  const { passing, failing, unsteady } = tests;
  const failed = failing > 0 ? ` ${plural(failing, "test")} failed before too.` : "";
  if (unsteady.length === 0)
    return [`${plural(passing, "test")} passed before and after.${failed}`];
  return [
    "These gave other results than before, even with no claim left in them:",
    ...listed(unsteady),
  ];
}

function leftLines({ left }: Outcome): string[] {
  if (left.length === 0) return [];
  const groups = Object.entries(REASONS)
    .map(([reason, text]) => ({ text, all: left.filter((each) => each.reason === reason) }))
    .filter(({ all }) => all.length > 0)
    .sort((x, y) => y.all.length - x.all.length);
  const width = String(groups[0]!.all.length).length;
  return [
    `Left ${left.length}:`,
    ...groups.map(({ text, all }) => {
      const where = `${all.length > 1 ? "first at " : ""}${all[0]!.file}:${all[0]!.line}`;
      return `  ${String(all.length).padStart(width)}  ${text} (${where})`;
    }),
  ];
}

function putBackLines({ putBack }: Outcome): string[] {
  if (putBack.length === 0) return [];
  const entries = putBack.map(({ file, line, matcher, cause, isLocated, message }) => {
    const why = `${CAUSES[cause]}${isLocated ? "" : ", perhaps through another statement"}`;
    const text = message.replace(/\s+/g, " ");
    const cut = text.length > WIDTH ? `${text.slice(0, WIDTH - 1)}…` : text;
    return [`${file}:${line} (${matcher}): ${why}`, `  ${cut}`];
  });
  return [`Put back ${putBack.length}:`, ...listed(entries)];
}

function skippedSections({ skipped }: Outcome): string[][] {
  return Object.entries(SKIPPED).map(([reason, text]) => {
    const all = skipped.filter((each) => each.reason === reason);
    const names = all.map(({ file, message }) => (message ? `${file}: ${message}` : file));
    return all.length === 0
      ? []
      : [`Skipped ${plural(all.length, "file")} ${text}:`, ...listed(names)];
  });
}

function listed(entries: (string | string[])[]): string[] {
  const more = entries.length - MOST_LISTED;
  const lines = entries.slice(0, MOST_LISTED).flat();
  return [...lines, ...(more > 0 ? [`and ${more} more, which --json lists`] : [])].map(
    (line) => `  ${line}`,
  );
}
