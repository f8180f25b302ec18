import { builtIn } from "../shared/platform";

// Taken at load, before a test can install fake timers.
const { setTimeout, clearTimeout } = builtIn("timers") ?? globalThis;

/** A real timer that cuts waits short. */
export class Deadline {
  hasPassed = false;
  private readonly timer: NodeJS.Timeout;
  private wake?: () => void;

  constructor(milliseconds: number) {
    this.timer = setTimeout(() => {
      this.hasPassed = true;
      this.wake?.();
    }, milliseconds);
  }

  /** What `work` comes to, or nothing if the deadline comes first. After it, work gets one tick. */
  async race<Result>(work: Promise<Result>): Promise<Result | undefined> {
    let tick: NodeJS.Timeout | undefined;
    const result = await new Promise<Result | undefined>((resolve) => {
      this.wake = () => resolve(undefined);
      if (this.hasPassed) tick = setTimeout(this.wake, 0);
      void work.then(resolve);
    });
    clearTimeout(tick);
    return result;
  }

  async pause(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await this.race(new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))));
    clearTimeout(timer);
  }

  cancel(): void {
    clearTimeout(this.timer);
  }
}
