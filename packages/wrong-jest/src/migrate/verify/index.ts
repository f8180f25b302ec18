/** Runs the tests before and after, and puts back each statement that changes their outcome. */
import { plural } from "babel-plugin-wrong/internal/report";
import { setImmediate } from "node:timers/promises";
import type { Progress } from "../project/progress";
import type { Runner } from "../project/runner";
import { Stop } from "../project/stop";
import type { TestFile } from "../project/test-file";
import type { Statement } from "../source/plan";
import { Blame, type Cause, type Charge } from "./blame";
import { changesIn, runTests, type Change, type FileRun, type Run } from "./results";
import { newProblems, TypeChecker, type TypeProblem } from "./types";

export interface PutBack extends Cause {
  claim: string;
}

export interface Verified {
  putBack: Map<Statement, PutBack>;
  /** The files that were left, since none of their tests passed before. */
  unrun: TestFile[];
  passing: number;
  failing: number;
  /** The test files that differ from before even as they were written. */
  unsteady: string[];
}

export interface Bench {
  runner: Runner;
  root: string;
  cwd: string;
  /** Every file that the runner would run. */
  suite: string[];
  progress: Progress;
}

/** A test shows one failure in each run. After this many, the rest of its statements go back together. */
const MOST_ROUNDS = 12;

export const verify = (files: TestFile[], bench: Bench): Promise<Verified> =>
  new Verification(files, bench).run();

class Verification {
  private readonly result: Verified = {
    putBack: new Map(),
    unrun: [],
    passing: 0,
    failing: 0,
    unsteady: [],
  };
  /** Files that are no tests. Any test may use them. */
  private readonly helpers: TestFile[];
  private readonly checker: TypeChecker | undefined;
  private before = new Map<string, FileRun>();
  private typesBefore = new Map<string, TypeProblem[]>();
  /** True when the runner failed before, though no file did. */
  private failedAnyway = false;
  /** The statements to take back at the next write, each with a reason. */
  private readonly blamed = new Map<Statement, Charge>();
  private readonly doubted = new Set<string>();

  constructor(
    private readonly files: TestFile[],
    private readonly bench: Bench,
  ) {
    const suite = new Set(bench.suite);
    this.helpers = files.filter(({ path }) => !suite.has(path));
    this.checker = TypeChecker.for(
      files.map(({ path }) => path),
      bench.root,
    );
  }

  async run(): Promise<Verified> {
    const all = await this.runAsWritten();
    let pending = all;
    await this.write(this.files);
    for (let round = 1; pending.length > 0; round++) {
      const stage = round === 1 ? "with claims" : `again (round ${round})`;
      pending = await this.check(pending, stage, round);
      const changed = this.takeBack();
      await this.write(changed);
      if (changed.some((file) => this.helpers.includes(file))) pending = all;
    }
    return this.result;
  }

  /** Returns the test files that can tell whether a claim is right. */
  private async runAsWritten(): Promise<string[]> {
    const { files, helpers, bench, result } = this;
    const paths = helpers.length > 0 ? bench.suite : files.map(({ path }) => path);
    const run = await this.runTests(paths, "as written");
    const usable = paths.filter((path) => run.files.get(path)?.tests.some(isPassed));
    if (usable.length === 0) {
      const [first] = run.files.values();
      const why = run.failure ?? first?.failure ?? first?.tests.flatMap((test) => test.messages)[0];
      throw new Stop(
        `No test passes before the change, so it cannot be checked. Give ${bench.runner.name} its ` +
          `options after --, or add --no-verify.\n\n${(why ?? "").trim().slice(-4000)}`,
      );
    }
    [this.before, this.failedAnyway] = [run.files, run.failure !== undefined];
    const tests = usable.flatMap((path) => run.files.get(path)!.tests);
    result.passing = tests.filter(isPassed).length;
    result.failing = tests.filter(({ status }) => status === "failed").length;
    result.unrun = files.filter((file) => !helpers.includes(file) && !usable.includes(file.path));
    for (const { statements } of result.unrun) for (const each of statements) each.tries = [];
    this.typesBefore = await this.typeProblems(files);
    return usable;
  }

  /** Writes files, and takes statements back until they have no new type error. */
  private async write(files: TestFile[]): Promise<void> {
    const { progress } = this.bench;
    for (let changed = files; changed.length > 0; changed = this.takeBack()) {
      progress.begin(`Writing ${plural(changed.length, "file")}`, changed !== this.files);
      for (const [done, file] of changed.entries()) {
        file.write(await file.wanted());
        progress.count(done + 1, changed.length);
        await setImmediate();
      }
      const checked = changed.filter(({ path }) => this.typesBefore.has(path));
      const after = await this.typeProblems(checked);
      for (const file of checked) {
        const problems = newProblems(this.typesBefore.get(file.path)!, after.get(file.path)!);
        this.note(new Blame([file], []).forTypes(file, problems));
      }
    }
  }

  private async typeProblems(files: TestFile[]): Promise<Map<string, TypeProblem[]>> {
    if (!this.checker || files.length === 0) return new Map();
    this.bench.progress.begin(
      `Checking the types in ${plural(files.length, "file")}`,
      files !== this.files,
    );
    await setImmediate();
    return this.checker.problemsIn(files.map(({ path }) => path));
  }

  /** Runs test files, and notes the statements to blame. Returns the files to run again. */
  private async check(paths: string[], stage: string, round: number): Promise<string[]> {
    const run = await this.runTests(paths, stage);
    const blame = new Blame(this.files, this.helpers);
    const isCrash = run.failure !== undefined && (!this.failedAnyway || run.files.size === 0);
    if (isCrash && paths.length > 1 && blame.named(run.failure!).length === 0) {
      const again = [];
      const middle = paths.length >> 1;
      for (const half of [paths.slice(0, middle), paths.slice(middle)])
        again.push(...(await this.check(half, stage, round)));
      return again;
    }

    return paths.filter((path) => {
      const changes: Change[] = isCrash
        ? [{ cause: "fails", test: undefined, message: run.failure! }]
        : changesIn(this.before.get(path)!, run.files.get(path));
      const charges = changes.flatMap((each) => blame.forChange(each, path, round >= MOST_ROUNDS));
      if (changes.length > 0 && charges.length === 0) this.result.unsteady.push(path);
      if (!isCrash && charges.some(({ isLocated }) => !isLocated) && !this.doubted.has(path)) {
        // A timeout may be chance. The file gets one more run before whole tests go back.
        this.doubted.add(path);
        this.note(charges.filter(({ isLocated }) => isLocated));
      } else {
        this.note(charges);
      }
      return charges.length > 0;
    });
  }

  private note(charges: Charge[]): void {
    for (const charge of charges) {
      if (!this.blamed.get(charge.statement)?.isLocated) this.blamed.set(charge.statement, charge);
    }
  }

  /** Moves each blamed statement on to its next try, or back. Returns the files to write. */
  private takeBack(): TestFile[] {
    const files = new Set<TestFile>();
    for (const { statement, file, ...why } of this.blamed.values()) {
      const claim = statement.tries[0]!.edits.at(-1)!.text;
      statement.tries = why.isLocated ? statement.tries.slice(1) : [];
      if (statement.tries.length === 0) this.result.putBack.set(statement, { ...why, claim });
      files.add(file);
    }
    this.blamed.clear();
    return [...files];
  }

  private runTests(paths: string[], stage: string): Promise<Run> {
    const { runner, cwd, progress } = this.bench;
    let done = 0;
    progress.begin(`Running ${plural(paths.length, "file")} ${stage}`);
    return runTests(runner, paths, cwd, () =>
      progress.count(Math.min(++done, paths.length), paths.length),
    );
  }
}

const isPassed = ({ status }: { status: string }): boolean => status === "passed";
