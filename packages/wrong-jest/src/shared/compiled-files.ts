/** What the transformers of this process know about each file, for the hints on failures. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const compiled = {
  /** False when Wrong came in by a preset alone. */
  usesWithWrong: false,
  /** The files that one of Wrong's transformers was asked for, even if the cache then had them. */
  files: new Set<string>(),
  /** For each file that `withWrong` may have failed to rewrite, where the reason is kept. */
  reasonPaths: new Map<string, string>(),
};

/** The reason is kept in Jest's cache folder, since a later run does not compile the file again. */
export function keepReason(file: string, reason: string | undefined): void {
  const path = compiled.reasonPaths.get(file);
  if (path === undefined) return;
  if (reason === undefined) return rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, reason);
}

export function reasonFor(file: string): string | undefined {
  const path = compiled.reasonPaths.get(file);
  try {
    return path && readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
