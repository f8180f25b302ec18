/** Says what the command is doing: on one line of a terminal, and a line for each stage elsewhere. */
export class Progress {
  private stage = "";
  private shownAt = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  /** A stage that `recurs` would fill a log, and is shown there only if it takes long. */
  begin(stage: string, recurs = false): void {
    [this.stage, this.shownAt] = [stage, Date.now()];
    if (this.stream.isTTY || !recurs) this.show(stage);
  }

  count(done: number, total: number): void {
    const pause = this.stream.isTTY ? 100 : 10_000;
    if (done < total && Date.now() - this.shownAt >= pause)
      this.show(`${this.stage}: ${done} of ${total}`);
  }

  end(): void {
    if (this.stream.isTTY) this.stream.write("\r\x1b[K");
  }

  private show(text: string): void {
    const { stream } = this;
    this.shownAt = Date.now();
    stream.write(
      stream.isTTY ? `\r\x1b[K${text.slice(0, (stream.columns || 80) - 1)}` : `${text}\n`,
    );
  }
}
