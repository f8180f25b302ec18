/** The lines that the TAP and knock formats share. */
import { fullName, hasFailed, type Case } from "./model";
import { indented } from "./wording";

const DIRECTIVES: Partial<Record<Case["outcome"], string>> = {
  skipped: " # SKIP",
  todo: " # TODO",
};

/** `ok 1 - name`. A todo is `ok`, so that the `not ok` lines are those that fail the run. */
export function resultLine(each: Case, number?: number): string {
  const name = fullName(each)
    // Some parsers take a last `{` for the start of a subtest.
    .replace(/\{(?=\s*$)/, "\\u007b")
    .replace(/[\\#]/g, "\\$&");
  const verdict = `${hasFailed(each) ? "not ok" : "ok"}${number ? ` ${number}` : ""}`;
  return `${verdict} - ${name}${DIRECTIVES[each.outcome] ?? ""}`;
}

export const comments = (lines: string[]): string[] => indented(lines, "# ");
