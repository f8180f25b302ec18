/** Runs Jest or Vitest in a process of its own, which may leave an answer in a JSON file. */
import { spawn, type ChildProcess } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Job } from "./launch";

export interface Finished<Answer> {
  isSuccess: boolean;
  /** What it printed to stdout, and then to stderr. */
  output: string;
  answer: Answer | undefined;
}

/** Of a longer output, the end is kept. */
const KEPT = 20_000_000;
const running = new Map<ChildProcess, string>();

/** No snapshot is written where `CI` is set, and `WRONG_TEST` would skip most tests. */
const ENV = { CI: "true", WRONG_TEST: undefined };

export function runJob<Answer>(
  jobFor: (answerFile: string) => Job,
  cwd: string,
  onText?: (text: string) => void,
): Promise<Finished<Answer>> {
  const folder = mkdtempSync(join(tmpdir(), "wrong-migrate-"));
  const [jobFile, answerFile] = [join(folder, "job.json"), join(folder, "answer.json")];
  writeFileSync(jobFile, JSON.stringify(jobFor(answerFile)));
  const child = spawn(process.execPath, [join(__dirname, "launch.js"), jobFile, answerFile], {
    cwd,
    env: { ...process.env, ...ENV },
    stdio: ["ignore", "pipe", "pipe"],
  });
  running.set(child, folder);

  const streams = [child.stdout, child.stderr].map((stream) => {
    const printed = { text: "" };
    stream.setEncoding("utf8").on("data", (text: string) => {
      printed.text += text;
      if (printed.text.length > 2 * KEPT) printed.text = printed.text.slice(-KEPT);
      onText?.(text);
    });
    return printed;
  });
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
      resolve({
        isSuccess: status === 0,
        output: streams.map(({ text }) => text).join("\n"),
        answer,
      });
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
