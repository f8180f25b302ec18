/** Splits the text that Jest wrote for a file's failures, code frames and all, into one per error. */
import type { TestResult } from "@jest/reporters";
import { withoutColour } from "babel-plugin-wrong/internal/report";

export type JestCase = TestResult["testResults"][number];

export interface Section {
  test: JestCase;
  /** The error, as far as it survived the trip from its worker. */
  details: unknown;
  heading: string;
  body: string;
}

/** A message cannot pass for a heading, since Jest indents it further. */
const isHeading = (line: string | undefined): boolean =>
  line !== undefined && line.includes("●") && withoutColour(line).startsWith("  ● ");

/** `rest` holds errors outside any test. If the text has an unknown layout, all of it is `rest`. */
export function sectionsOf(result: TestResult): { sections: Section[]; rest: string } {
  const lines = result.failureMessage?.split("\n") ?? [];
  const sections: Section[] = [];
  let at = 0;
  for (const test of result.testResults) {
    for (let index = 0; index < test.failureMessages.length && isHeading(lines[at]); index++) {
      const height = [...test.ancestorTitles, test.title].join("").split("\n").length;
      const heading = lines.slice(at, (at += height)).join("\n");
      const start = at;
      while (at < lines.length && !isHeading(lines[at])) at++;
      const body = lines.slice(start, at).join("\n");
      sections.push({ test, details: test.failureDetails?.[index], heading, body });
    }
  }
  return { sections, rest: lines.slice(at).join("\n") };
}
