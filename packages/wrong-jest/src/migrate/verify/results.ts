/** Runs test files, and compares two runs. */
import { withoutColour } from "babel-plugin-wrong/internal/report";
import { normalize } from "node:path";
import { runJob } from "../project/child";
import type { Runner } from "../project/runner";

/** Jest's JSON, which Vitest writes too. */
interface Results {
  testResults: {
    name: string;
    status: string;
    message?: string;
    assertionResults: {
      fullName: string;
      status: string;
      failureMessages?: string[] | null;
      location?: { line: number } | null;
    }[];
  }[];
}

export interface Test {
  name: string;
  status: string;
  messages: string[];
  line: number | undefined;
}

export interface FileRun {
  tests: Test[];
  /** The error of a file that failed though none of its tests did. */
  failure: string | undefined;
}

export interface Run {
  files: Map<string, FileRun>;
  /** The output of a runner that crashed, or that failed though no file did. */
  failure: string | undefined;
}

export async function runTests(
  runner: Runner,
  paths: string[],
  cwd: string,
  onFileDone: () => void,
): Promise<Run> {
  const { answer, isSuccess, output } = await runJob<Results>(
    (answerFile) => runner.jobToRun(paths, answerFile),
    cwd,
    (text) => withoutColour(text).match(runner.fileIsDone)?.forEach(onFileDone),
  );
  const results = answer?.testResults ?? [];
  const files = new Map<string, FileRun>();
  // A file that belongs to several projects is run once for each, in any order.
  for (const { name, status, message, assertionResults } of results) {
    const run = files.get(normalize(name)) ?? { tests: [], failure: undefined };
    files.set(normalize(name), run);
    for (const test of assertionResults) {
      const messages = (test.failureMessages ?? []).map(withoutColour);
      run.tests.push({
        name: test.fullName,
        status: test.status,
        messages,
        line: test.location?.line,
      });
    }
    const isUnexplained = assertionResults.every((test) => test.status !== "failed");
    if (status === "failed" && isUnexplained) run.failure = withoutColour(message ?? "");
  }
  const isExplained = answer && (isSuccess || results.some(({ status }) => status === "failed"));
  return { files, failure: isExplained ? undefined : withoutColour(output) };
}

/** A way in which a file's run differs from what it was. */
export interface Change {
  cause: "fails" | "passes";
  /** Absent when it is the whole file that fails. */
  test: Test | undefined;
  message: string;
}

export function changesIn(before: FileRun, after: FileRun | undefined): Change[] {
  const ofFile = (message: string): Change[] => [{ cause: "fails", test: undefined, message }];
  if (!after) return ofFile("The file was not run.");
  if (after.failure !== undefined && before.failure === undefined) return ofFile(after.failure);

  // Names may repeat, and may hold a time or a random number. So tests are counted, by name.
  const failed = new Map<string, number>();
  for (const { name, status } of before.tests) {
    if (status === "failed") failed.set(name, (failed.get(name) ?? 0) + 1);
  }
  const changes: Change[] = [];
  for (const test of after.tests.filter(({ status }) => status === "failed")) {
    const allowed = failed.get(test.name) ?? 0;
    if (allowed > 0) failed.set(test.name, allowed - 1);
    else
      changes.push(
        ...messagesOf(test).map((message) => ({ cause: "fails" as const, test, message })),
      );
  }
  for (const test of after.tests) {
    if (test.status !== "passed" || !failed.get(test.name)) continue;
    changes.push({
      cause: "passes",
      test,
      message: `"${test.name}" failed before, and now passed.`,
    });
  }
  const passed = ({ tests }: FileRun): number => tests.filter((t) => t.status === "passed").length;
  const isShort = changes.length === 0 && passed(after) < passed(before);
  return isShort ? ofFile("Fewer tests ran than before.") : changes;
}

const messagesOf = ({ messages }: Test): string[] => (messages.length > 0 ? messages : [""]);
