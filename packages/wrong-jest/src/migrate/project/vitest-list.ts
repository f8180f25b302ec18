/** A script: `vitest-list ANSWER BIN ARGS…`. Lists Vitest's files, and whether each has our plugin. */
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

export interface Listed {
  file: string;
  hasWrong: boolean;
}

interface Server {
  config: { plugins: { name: string }[] };
}

/** What is used of `vitest/node`. */
interface Api {
  parseCLI(args: string[]): { options: object };
  createVitest(
    mode: "test",
    options: object,
  ): Promise<{
    globTestSpecifications(): Promise<{ moduleId: string; project: { vite: Server } }[]>;
  }>;
}

async function list(answerFile: string, bin: string, args: string[]): Promise<void> {
  // As Vitest's own command line does, for configs that ask.
  Object.assign(process.env, { VITEST: "true", TEST: "true" });
  process.env.NODE_ENV ??= "test";
  const api = (await import(pathToFileURL(createRequire(bin).resolve("vitest/node")).href)) as Api;
  const { options } = api.parseCLI(["vitest", "run", ...args]);
  const vitest = await api.createVitest("test", { ...options, watch: false });
  if (!vitest.globTestSpecifications) throw new Error("The command needs Vitest 3 or later.");
  const listed = (await vitest.globTestSpecifications()).map(({ moduleId, project }): Listed => ({
    file: moduleId,
    hasWrong: project.vite.config.plugins.some(({ name }) => name === "wrong"),
  }));
  writeFileSync(answerFile, JSON.stringify(listed));
  process.exit(0);
}

const [answerFile, bin, ...args] = process.argv.slice(2);
list(answerFile!, bin!, args).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
