/** Which files git could restore. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Stop } from "./stop";

function git(cwd: string, ...args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync("git", args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" },
    maxBuffer: 2 ** 30,
  });
  if (status === 0) return stdout;
  const problem = error
    ? "git is not installed"
    : stderr.includes("not a git repository")
      ? "This folder is not in a git repository"
      : `git failed (${stderr.trim().split("\n")[0]})`;
  throw new Stop(
    `${problem}, so the changes could not be undone. Commit your files first, or add --force.`,
  );
}

/** The absolute paths of the tracked files that are as they were last committed. */
export function committedFiles(cwd: string): Set<string> {
  const top = git(cwd, "rev-parse", "--show-toplevel").replace(/\r?\n$/, "");
  const entries = (...args: string[]): string[] => git(top, ...args, "-z").split("\0");
  // `H` leaves out the files whose changes git has been told not to look for.
  const tracked = entries("ls-files", "-v").filter((entry) => entry.startsWith("H "));
  const files = new Set(tracked.map((entry) => join(top, entry.slice(2))));
  for (const entry of entries("status", "--porcelain", "--no-renames", "--untracked-files=no")) {
    files.delete(join(top, entry.slice(3)));
  }
  return files;
}
