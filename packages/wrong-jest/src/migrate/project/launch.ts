/**
 * The script of each child process. Its job comes in a file, so that no list of tests is too long for
 * a command line, and a test that reads `process.argv` does not find the runner's flags there.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

export interface Job {
  task: "jest" | "vitest" | "list for vitest";
  /** The runner's own script. */
  bin: string;
  args: string[];
}

export interface Listed {
  file: string;
  hasWrong: boolean;
}

/** What is used of `vitest/node`. */
interface VitestApi {
  parseCLI(args: string[]): { options: object };
  createVitest(
    mode: "test",
    options: object,
  ): Promise<{
    globTestSpecifications?(): Promise<{ moduleId: string; project: VitestProject }[]>;
  }>;
}

interface VitestProject {
  vite: { config: { plugins: { name: string }[] } };
}

const load = (path: string): Promise<unknown> => import(pathToFileURL(path).href);

const TASKS = {
  jest({ bin, args }: Job): Promise<unknown> {
    process.argv.splice(1, Infinity, bin);
    return (createRequire(bin)("jest") as { run(args: string[]): Promise<void> }).run(args);
  },

  vitest({ bin, args }: Job): Promise<unknown> {
    process.argv.splice(1, Infinity, bin, ...args);
    return load(bin);
  },

  /** `vitest list` would not say which files have our plugin. */
  async "list for vitest"({ bin, args }: Job, answerFile: string): Promise<unknown> {
    // As Vitest's own command line does, for configs that ask.
    Object.assign(process.env, { VITEST: "true", TEST: "true" });
    const api = (await load(createRequire(bin).resolve("vitest/node"))) as VitestApi;
    const { options } = api.parseCLI(["vitest", "run", ...args]);
    const vitest = await api.createVitest("test", { ...options, watch: false });
    if (!vitest.globTestSpecifications) throw new Error("The command needs Vitest 3 or later.");
    const listed = (await vitest.globTestSpecifications()).map(({ moduleId, project }): Listed => ({
      file: moduleId,
      hasWrong: project.vite.config.plugins.some(({ name }) => name === "wrong"),
    }));
    writeFileSync(answerFile, JSON.stringify(listed));
    process.exit(0);
  },
};

const [jobFile, answerFile] = process.argv.slice(2) as [string, string];
const job = JSON.parse(readFileSync(jobFile, "utf8")) as Job;
process.env.NODE_ENV ??= "test";
TASKS[job.task](job, answerFile).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
