/** SWC compiles a plugin on its first use, on every core. So one worker does, and the rest wait. */
import { mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** A worker that has taken longer than this was probably killed. */
const PATIENCE = 10_000;

/** `marker` is a file that is empty while `compile` runs somewhere, and not empty afterwards. */
export function warmUp(marker: string, compile: () => void): void {
  try {
    mkdirSync(dirname(marker), { recursive: true });
    writeFileSync(marker, "", { flag: "wx" });
  } catch {
    return waitFor(marker);
  }
  try {
    compile();
  } finally {
    writeFileSync(marker, "done");
  }
}

function waitFor(marker: string): void {
  const nothing = new Int32Array(new SharedArrayBuffer(4));
  for (;;) {
    const found = statSync(marker, { throwIfNoEntry: false });
    if (!found || found.size > 0 || Math.abs(Date.now() - found.mtimeMs) > PATIENCE) return;
    Atomics.wait(nothing, 0, 0, 10);
  }
}
