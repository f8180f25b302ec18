/** The tests of a file as nested headings and items. */
import type { Case, TestFile, TestRun } from "./model";

export interface Row {
  depth: number;
  text: string;
  /** Absent for a `describe`. */
  test?: Case;
}

export function outlineOf({ cases }: TestFile, { isNarrowed }: TestRun): Row[] {
  let open: string[] = [];
  return cases.flatMap((test) => {
    if (isNarrowed && test.outcome === "skipped") return [];
    const above = test.titles.slice(0, -1);
    const firstNew = above.findIndex((title, depth) => title !== open[depth]);
    open = above;
    const headings = above.map((text, depth) => ({ depth, text }));
    const text = test.titles.at(-1) ?? "outside any test";
    return [...(firstNew < 0 ? [] : headings.slice(firstNew)), { depth: above.length, text, test }];
  });
}

/** Gives the words that follow a test's name. Failed tests are numbered as they come. */
export function remarks(): (test: Case) => string {
  let failed = 0;
  return ({ outcome }) => {
    if (outcome === "passed") return "";
    if (outcome === "skipped" || outcome === "todo") return ` (${outcome})`;
    return ` (${outcome === "failure" ? "FAILED" : "ERROR"} - ${++failed})`;
  };
}
