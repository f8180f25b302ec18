/** One run of the command, from its options to its outcome. */
import { plural } from "babel-plugin-wrong/internal/report";
import { accessSync, constants } from "node:fs";
import { relative, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { chosenFiles, settingsFor } from "./choosing";
import type { Options } from "./options";
import { addFiles, type Outcome, type Skipped } from "./outcome";
import { committedFiles } from "./project/git";
import { jestIn } from "./project/jest";
import { formatterIn } from "./project/prettier";
import type { Progress } from "./project/progress";
import { rootOf, runnerNameIn } from "./project/runner";
import { Stop } from "./project/stop";
import { readText, TestFile } from "./project/test-file";
import { vitestIn } from "./project/vitest";
import { planFor, type Setting } from "./source/plan";
import { verify } from "./verify";

export class Migration {
  private readonly files: TestFile[] = [];
  private readonly outcome: Outcome = {
    changed: [],
    converted: [],
    left: [],
    putBack: [],
    skipped: [],
    warnings: [],
  };

  constructor(
    private readonly options: Options,
    private readonly cwd: string,
    private readonly progress: Progress,
  ) {}

  async run(): Promise<Outcome> {
    const { options, cwd, progress, outcome, files } = this;
    const root = rootOf(cwd);
    const name = options.runner ?? runnerNameIn(root);
    const runner = (name === "jest" ? jestIn : vitestIn)(root, cwd, options.runnerArgs);
    const committed = options.isDry || options.isForced ? undefined : committedFiles(cwd);

    progress.begin(`Asking ${name} for its files`);
    const suite = await runner.suite();
    const paths = chosenFiles(options.paths, cwd, suite, runner);
    const missing = suite.missingFor(paths);
    if (missing) {
      const advice = `Wrong is not set up in this project. ${missing}`;
      if (!options.isDry) throw new Stop(advice);
      this.warn(advice);
    }

    progress.begin(
      `${options.verifies ? "Reading" : "Converting"} ${plural(paths.length, "file")}`,
    );
    const settingOf = settingsFor(suite, runner);
    const formatterOf = formatterIn(root, (problem) =>
      this.warn(`Prettier failed, so files were not formatted: ${problem}`),
    );
    for (const [done, path] of paths.entries()) {
      progress.count(done, paths.length);
      // A signal is heard only here, between two files.
      await setImmediate();
      const [file, text] = this.read(path, settingOf(path)) ?? [];
      if (!file) continue;
      const changes = file.converted.length > 0;
      if (changes && committed?.has(path) === false) {
        this.skip(path, "uncommitted");
        continue;
      }
      files.push(file);
      if (!changes) continue;
      file.format = await formatterOf(path, file.original);
      if (options.isDry) this.addDiff(file, await file.wanted(text));
      else if (!options.verifies) file.write(await file.wanted(text));
    }

    const changing = files.filter(({ converted }) => converted.length > 0);
    const bench = { runner, root, cwd, suite: suite.files, progress };
    const verified =
      options.verifies && changing.length > 0 ? await verify(changing, bench) : undefined;
    addFiles(outcome, files, cwd, verified);
    return outcome;
  }

  /** For a run that stops early. Restores the files that were to be verified, and says where things stand. */
  abandon(): string | undefined {
    const written = this.files.filter(({ text, original }) => text !== original);
    if (written.length === 0) return undefined;
    if (!this.options.verifies) return `It had converted ${plural(written.length, "file")}.`;
    const problems = new Set<string>();
    for (const file of written) {
      try {
        file.write(file.original);
      } catch {
        problems.add(relative(this.cwd, file.path));
      }
    }
    return `Every file is as it was before${problems.size > 0 ? `, except ${[...problems].join(", ")}` : ""}.`;
  }

  private read(path: string, setting: Setting): [TestFile, string] | undefined {
    let original: string;
    try {
      original = readText(path);
      if (!this.options.isDry) accessSync(path, constants.W_OK);
    } catch (error) {
      const { syscall, code } = error as NodeJS.ErrnoException;
      return this.skip(path, "unreadable", syscall && code);
    }
    if (!original.includes("expect")) return undefined;
    try {
      const { statements, text } = planFor(path, original, setting, this.options.verifies);
      return [new TestFile(path, original, setting, statements), text];
    } catch (error) {
      return this.skip(path, "unparsed", (error as Error).message);
    }
  }

  private addDiff({ path, original }: TestFile, text: string): void {
    const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require("diff") as typeof import("diff");
    const name = relative(this.cwd, path).replaceAll(sep, "/");
    const style = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const patch = createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      original,
      text,
      undefined,
      undefined,
      style,
    );
    this.outcome.diff = (this.outcome.diff ?? "") + patch;
  }

  private skip(path: string, reason: Skipped["reason"], message?: string): undefined {
    this.outcome.skipped.push({ file: relative(this.cwd, path), reason, message });
  }

  private warn(warning: string): void {
    if (!this.outcome.warnings.includes(warning)) this.outcome.warnings.push(warning);
  }
}
