import { startTimer } from "./real-timer";

/** A moment on the real clock, which cuts waits short. */
export class Deadline {
  hasPassed = false;
  readonly cancel: () => void;
  private wake?: () => void;

  constructor(milliseconds: number) {
    this.cancel = startTimer(() => {
      this.hasPassed = true;
      this.wake?.();
    }, milliseconds);
  }

  /** The result of `work`, or nothing if the deadline comes first. Late work still gets one tick. */
  async race<Result>(work: Promise<Result>): Promise<Result | undefined> {
    let cancelTick: (() => void) | undefined;
    const result = await new Promise<Result | undefined>((resolve) => {
      this.wake = () => resolve(undefined);
      if (this.hasPassed) cancelTick = startTimer(this.wake, 0);
      void work.then(resolve);
    });
    cancelTick?.();
    return result;
  }

  async pause(milliseconds: number): Promise<void> {
    let cancelPause: (() => void) | undefined;
    await this.race(
      new Promise<void>((resolve) => (cancelPause = startTimer(resolve, milliseconds))),
    );
    cancelPause?.();
  }
}
