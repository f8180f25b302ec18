/** The command line. */
import { parseArgs } from "node:util";
import type { RunnerName } from "./project/runner";
import { Stop } from "./project/stop";

export const USAGE = `Usage: wrong-jest migrate [options] [paths] [-- runner's options]

Rewrites expect statements into claims. With no paths, it takes the files that
Jest or Vitest would run.

  --dry-run      print the diff, and change and run nothing
  --no-verify    do not run the tests before and after
  --force        also change files that git could not restore
  --runner NAME  jest or vitest, where the project has both
  --json         print the outcome of each statement as JSON
  --help         print this`;

export interface Options {
  paths: string[];
  runnerArgs: string[];
  runner: RunnerName | undefined;
  isDry: boolean;
  verifies: boolean;
  isForced: boolean;
  asJson: boolean;
}

const FLAG = { type: "boolean" } as const;
const OPTIONS = {
  "dry-run": FLAG,
  "no-verify": FLAG,
  force: FLAG,
  runner: { type: "string" },
  json: FLAG,
  help: { ...FLAG, short: "h" },
} as const;

/** Returns nothing when the user asks for help. */
export function readOptions(all: string[]): Options | undefined {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const { values, positionals } = parsed(all.slice(0, end));
  if (values.help) return undefined;
  const [command, ...paths] = positionals;
  if (command !== "migrate")
    misused(command ? `There is no command "${command}".` : "Name a command.");
  const { runner } = values;
  if (runner !== undefined && runner !== "jest" && runner !== "vitest") {
    misused(`--runner takes jest or vitest, not "${runner}".`);
  }
  return {
    paths,
    runnerArgs: all.slice(end + 1),
    runner,
    isDry: values["dry-run"] === true,
    verifies: !values["no-verify"] && !values["dry-run"],
    isForced: values.force === true,
    asJson: values.json === true,
  };
}

function parsed(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misused(`${(error as Error).message.split(/\.(?: |\n|$)/)[0]}.`);
  }
}

function misused(problem: string): never {
  throw new Stop(`${problem}\n\n${USAGE}`);
}
