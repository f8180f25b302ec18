/** What a run did, as plain data. `--json` prints it as it is. */
import { relative } from "node:path";
import type { Reason } from "./claims/reasons";
import type { TestFile } from "./project/test-file";
import type { PutBack, Verified } from "./verify";

interface Where {
  file: string;
  /** In the file as it was before. */
  line: number;
  matcher: string;
}

export interface Skipped {
  file: string;
  reason: "uncommitted" | "unreadable" | "unparsed" | "unrun";
  message?: string;
}

export interface Outcome {
  /** The files that changed, or would. */
  changed: string[];
  converted: Where[];
  left: (Where & { reason: Reason })[];
  putBack: (Where & PutBack)[];
  skipped: Skipped[];
  /** The tests that were run before and after. Absent when none were. */
  tests?: { passing: number; failing: number; unsteady: string[] };
  warnings: string[];
  diff?: string;
}

export function addFiles(
  outcome: Outcome,
  files: TestFile[],
  cwd: string,
  verified?: Verified,
): void {
  for (const each of files) {
    const file = relative(cwd, each.path);
    if (verified?.unrun.includes(each)) {
      outcome.skipped.push({ file, reason: "unrun" });
      continue;
    }
    if (each.converted.length > 0) outcome.changed.push(file);
    for (const statement of each.statements) {
      const { line, matcher, reason } = statement;
      const putBack = verified?.putBack.get(statement);
      if (reason) outcome.left.push({ file, line, matcher, reason });
      else if (!putBack) outcome.converted.push({ file, line, matcher });
      else
        outcome.putBack.push({ file, line, matcher, ...putBack, message: brief(putBack.message) });
    }
  }
  if (!verified) return;
  const { passing, failing, unsteady } = verified;
  outcome.tests = { passing, failing, unsteady: unsteady.map((path) => relative(cwd, path)) };
}

/** An error without what a runner prints before it, its code frame or its stack. */
const brief = (message: string): string =>
  message
    .slice(Math.max(0, message.indexOf("AssertionFailedError: ")))
    .split(/\n\s*(?:at .*:\d+:\d+|>? *\d+ \|)/)[0]!
    .replace(/^\s*(?:● Test suite failed to run\s*)?(?:\w*Error: )?/, "")
    .trimEnd()
    .slice(0, 2000);
