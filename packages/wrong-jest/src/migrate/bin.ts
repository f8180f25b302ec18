#!/usr/bin/env node
/** `wrong-jest migrate`. Exits with 1 when it stopped early, or refused a file. */
import { escapeControls } from "babel-plugin-wrong/internal/report";
import { constants } from "node:os";
import { Migration } from "./migration";
import { readOptions, USAGE } from "./options";
import { stopChildren } from "./project/child";
import { Progress } from "./project/progress";
import { Stop } from "./project/stop";
import { summaryOf } from "./summary";

const progress = new Progress(process.stderr);
let migration: Migration | undefined;

/** Users' text must not act on a terminal. Tabs and line ends may stay. */
const safely = (text: string): string => text.replace(/[^\t\n\r]+|\r(?!\n)/g, escapeControls);

function stop(message: string): void {
  stopChildren();
  progress.end();
  console.error(safely([message, migration?.abandon()].filter(Boolean).join("\n")));
}

async function main(): Promise<void> {
  const options = readOptions(process.argv.slice(2));
  if (!options) return console.log(USAGE);
  migration = new Migration(options, process.cwd(), progress);
  const outcome = await migration.run();
  migration = undefined;
  progress.end();
  if (outcome.skipped.some(({ reason }) => reason === "uncommitted")) process.exitCode = 1;

  const summary = summaryOf(outcome, options.isDry);
  if (options.asJson) {
    console.error(summary);
    console.log(JSON.stringify(outcome, undefined, 2));
  } else {
    // `git apply` passes over the text that follows a patch.
    const { diff } = outcome;
    console.log(diff ? `${process.stdout.isTTY ? safely(diff) : diff}\n${summary}` : summary);
  }
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => {
    stop("Interrupted.");
    process.exit(128 + constants.signals[signal]);
  });
}

main().catch((error: unknown) => {
  stop(error instanceof Stop ? error.message : String((error as Error).stack ?? error));
  process.exitCode = 1;
});
