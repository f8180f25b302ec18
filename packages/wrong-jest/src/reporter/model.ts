/** The results, as every format sees them. Their text has no control codes but colours. */

/** A failure is a failed assertion. An error is any other exception, or a file that broke. */
export type Outcome = "passed" | "failure" | "error" | "skipped" | "todo";

export interface Case {
  /** The name of its file. */
  file: string;
  /** Its `describe`s and then its own title. Empty for an error outside any test. */
  titles: string[];
  outcome: Outcome;
  /** The assertions that it made. */
  requirements: number;
  /** The lines that tell what went wrong. */
  details: string[];
  /** The command that runs it again, if it failed. */
  rerun?: string;
}

export interface TestFile {
  name: string;
  cases: Case[];
  /** The lines of what its tests logged. */
  logs: string[];
}

export interface TestRun {
  totalFiles: number;
  finishedFiles: number;
  startedAt: number;
  /** Jest's guess at the whole run, from earlier ones. It is 0 when there were none. */
  estimatedSeconds: number;
  /** True when tests were asked for by name or place, so that the skipped ones are of no interest. */
  isNarrowed: boolean;
  counts: Record<Outcome | "specifications" | "requirements", number>;
  failed: Case[];
  /** Lines about the run as a whole, such as its snapshots and its seed. They come at the end. */
  notes: string[];
}

export const newTestRun = (
  totalFiles: number,
  estimatedSeconds: number,
  isNarrowed: boolean,
): TestRun => ({
  totalFiles,
  finishedFiles: 0,
  startedAt: performance.now(),
  estimatedSeconds,
  isNarrowed,
  counts: {
    passed: 0,
    failure: 0,
    error: 0,
    skipped: 0,
    todo: 0,
    specifications: 0,
    requirements: 0,
  },
  failed: [],
  notes: [],
});

export function addFile(run: TestRun, { cases }: TestFile, finished = 1): void {
  run.finishedFiles += finished;
  for (const each of cases) {
    const { outcome, titles, requirements } = each;
    run.counts[outcome]++;
    run.counts.requirements += requirements;
    if (titles.length > 0 && outcome !== "skipped" && outcome !== "todo")
      run.counts.specifications++;
    if (hasFailed(each)) run.failed.push(each);
  }
}

export const problemCase = (file: string, problem: string): Case => ({
  file,
  titles: [],
  outcome: "error",
  requirements: 0,
  details: problem.split("\n"),
});

export const hasFailed = ({ outcome }: Case): boolean =>
  outcome === "failure" || outcome === "error";

export const fullName = ({ file, titles }: Case): string => [file, ...titles].join(" › ");

export const secondsOf = ({ startedAt }: TestRun): number => (performance.now() - startedAt) / 1000;
