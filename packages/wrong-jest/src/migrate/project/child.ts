/** Runs a Node script that leaves its answer in a JSON file. */
import { spawn, type ChildProcess } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Finished<Answer> {
  isSuccess: boolean;
  stdout: string;
  /** The end of both streams. */
  output: string;
  answer: Answer | undefined;
}

const KEPT = 1_000_000;
const running = new Map<ChildProcess, string>();

/** No snapshot is written where `CI` is set, and `WRONG_TEST` would skip most tests. */
const ENV = { CI: "true", WRONG_TEST: undefined };

export function runNode<Answer>(
  argsFor: (answerFile: string) => string[],
  cwd: string,
  onText?: (text: string) => void,
): Promise<Finished<Answer>> {
  const folder = mkdtempSync(join(tmpdir(), "wrong-migrate-"));
  const answerFile = join(folder, "answer.json");
  const child = spawn(process.execPath, argsFor(answerFile), {
    cwd,
    env: { ...process.env, ...ENV },
    stdio: ["ignore", "pipe", "pipe"],
  });
  running.set(child, folder);

  let [stdout, output] = ["", ""];
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      if (stream === child.stdout && !onText) stdout += text;
      output += text;
      if (output.length > 2 * KEPT) output = output.slice(-KEPT);
      onText?.(text);
    });
  }
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    // A process that a test left running may hold the streams open.
    child.on("exit", () =>
      setTimeout(() => child.stdio.map((each) => each?.destroy()), 2000).unref(),
    );
    child.on("close", (status) => {
      const answer = jsonIn<Answer>(answerFile);
      running.delete(child);
      rmSync(folder, { recursive: true, force: true });
      resolve({ isSuccess: status === 0, stdout, output, answer });
    });
  });
}

export function jsonIn<Value>(path: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")) as Value;
  } catch {
    return undefined;
  }
}

export function stopChildren(): void {
  for (const [child, folder] of running) {
    child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
