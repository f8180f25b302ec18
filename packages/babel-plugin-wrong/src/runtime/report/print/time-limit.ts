/** Runs code that a report cannot trust to end, such as a `toString` or a regular expression. */
import { builtIn } from "../../shared/platform";

const MILLISECONDS = 2000;

const vm = builtIn("vm");
let script: import("node:vm").Script | undefined;
let context: { run?: () => void } | undefined;

/** One allowance of time for all the code of one report. Outside Node, a call cannot be stopped. */
export class TimeLimit {
  private left = MILLISECONDS;
  private isRunning = false;

  /** What `run` returns, or nothing if it throws or the time is up. */
  attempt<Result>(run: () => Result): Result | undefined {
    if (this.left < 1) return undefined;
    let result: Result | undefined;
    const guarded = (): void => {
      try {
        result = run();
      } catch {
        // The caller falls back on `undefined`.
      }
    };
    if (!vm || this.isRunning) guarded();
    else this.runTimed(guarded);
    return result;
  }

  private runTimed(run: () => void): void {
    const { performance } = builtIn("perf_hooks")!;
    script ??= new vm!.Script("run()");
    context ??= vm!.createContext();
    const start = performance.now();
    this.isRunning = true;
    try {
      script.runInContext(Object.assign(context, { run }), { timeout: Math.ceil(this.left) });
      this.left -= performance.now() - start;
    } catch {
      this.left = 0;
    } finally {
      this.isRunning = false;
      delete context.run;
    }
  }
}
