/** In Jest's main process: fails a run in which a term of `WRONG_TEST` picked nothing. */
import { escapeControls, quote } from "babel-plugin-wrong/internal/report";
import { writeSync } from "node:fs";
import { relative } from "node:path";
import { openLedger, takeEntries, type FilePicks } from "./ledger";
import { namesFile, readTerms, type Term } from "./terms";

const terms = (): Term[] => readTerms(process.env.WRONG_TEST ?? "");

let isWatching = false;
/** How many files `filter` has let through, once it has been asked. */
let filesKept: number | undefined;

/** Our reporter normally reports a missed term. Without our reporter, an exit handler does. */
export function watchRun(): void {
  if (isWatching) return;
  isWatching = true;
  openLedger();
  process.on("exit", (code) => {
    const entries = takeEntries();
    // With `--listTests` or `--showConfig`, no test was meant to run.
    const problem = (entries.length > 0 || filesKept === 0) && problemWith(entries);
    if (!problem || (code !== 0 && filesKept !== 0)) return;
    writeSync(2, `\n${problem}\n`);
    process.exitCode = code || 1;
  });
}

/** The fields to add to Jest's config. When only files are named, the others need not even be loaded. */
export function pickingConfig(): { filter?: string } {
  watchRun();
  return terms().every(({ file }) => file) ? { filter: require.resolve("./filter") } : {};
}

export function keepNamedFiles(paths: string[]): string[] {
  const named = terms();
  const kept = paths.filter((path) => named.some((term) => namesFile(term, path)));
  filesKept = (filesKept ?? 0) + kept.length;
  return kept;
}

/** What is wrong with the run that has just ended, if anything. Terms for `unloaded` files are skipped. */
export function problemOfRun(unloaded: string[]): string | undefined {
  filesKept = undefined;
  return problemWith(takeEntries(), unloaded);
}

function problemWith(entries: FilePicks[], unloaded: string[] = []): string | undefined {
  const misses = terms()
    .filter((term) => !entries.some(({ ran }) => ran.includes(term.text)))
    .filter((term) => !unloaded.some((file) => namesFile(term, file)))
    .map((term) => `WRONG_TEST picked no test for ${quote(term.text)}: ${reason(term, entries)}`);
  return misses.map(escapeControls).join("\n") || undefined;
}

function reason(term: Term, entries: FilePicks[]): string {
  if (entries.some(({ found }) => found.includes(term.text))) {
    return "all that it names is skipped, todo, or left out by only or -t.";
  }
  if (term.file === undefined) {
    const groups = [...new Set(entries.flatMap((entry) => entry.groups))].sort();
    const known = groups.length > 0 ? `The groups are ${groups.map(quote).join(", ")}.` : "";
    return `no test in this run is in a group of that name. ${known || "There are no groups."}`;
  }
  const entry = entries.find(({ file }) => namesFile(term, file));
  if (entry)
    return `no test or describe is around line ${term.line} of ${relative("", entry.file)}.`;
  return term.isWholePath
    ? `${relative("", term.file) || "."} is not one of the test files in this run.`
    : `there is no such file in ${process.cwd()}, and no test file's path ends that way.`;
}
