/** The file through which each test file tells Jest's main process what `WRONG_TEST` picked. */
import { randomUUID } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface FilePicks {
  file: string;
  /** Every group in the file. */
  groups: string[];
  /** The terms that picked a test, and those that picked one that ran. */
  found: string[];
  ran: string[];
}

/** Workers inherit it. A name that began with `WRONG_` would be read as a setting. */
const VARIABLE = "JEST_WRONG_LEDGER";

export function openLedger(): void {
  process.env[VARIABLE] = join(tmpdir(), `wrong-ledger-${randomUUID()}`);
}

export function record(entry: FilePicks): void {
  const path = process.env[VARIABLE];
  if (path) appendFileSync(path, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
}

/** Leaves the ledger empty, for the next run in watch mode. */
export function takeEntries(): FilePicks[] {
  const path = process.env[VARIABLE];
  if (!path || !existsSync(path)) return [];
  const lines = readFileSync(path, "utf8").trimEnd().split("\n");
  rmSync(path);
  return lines.map((line) => JSON.parse(line) as FilePicks);
}
