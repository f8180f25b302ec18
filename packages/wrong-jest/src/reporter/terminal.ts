/** The stream that a format writes to. It keeps the format's lines apart from all other output. */
import { Instance, type Chalk } from "chalk";
import { terminalChalk } from "../shared/colour";
import type { Screen } from "./view";

type Stream = NodeJS.WriteStream;
type Write = (chunk: string | Uint8Array, ...rest: unknown[]) => boolean;

const WIPE_LINE = "\r\x1b[K";

/** The stream's original `write`, which bypasses every replacement, ours included. */
const rawWrite = (stream: Stream): Write =>
  (Object.getPrototypeOf(stream).write as Write).bind(stream);

export class Terminal implements Screen {
  readonly chalk: Chalk;
  private readonly write: Write;
  private readonly guarded = new Map<Stream, Stream["write"]>();
  private statusLine = "";
  /** How many marks the row in progress has. */
  private appended = 0;
  /** True when somebody else has begun a line and not ended it. */
  private isInOthersLine = false;

  constructor(
    private readonly stream: Stream,
    private readonly isDocument: boolean,
  ) {
    this.chalk = isDocument ? new Instance({ level: 0 }) : terminalChalk();
    this.write = rawWrite(stream);
  }

  get columns(): number | undefined {
    const isTerminal = this.stream.isTTY && process.env.TERM !== "dumb";
    return isTerminal && !this.isDocument ? this.stream.columns || 80 : undefined;
  }

  lines(lines: string[]): void {
    if (lines.length > 0) this.write(`${this.freshLine()}${lines.join("\n")}\n${this.statusLine}`);
  }

  append(marks: string[], width: number): void {
    let text = "";
    for (const mark of marks) {
      if (this.appended === 0 || this.appended >= width) text += this.freshLine();
      text += mark;
      this.appended++;
    }
    this.write(text);
  }

  status(text: string): void {
    // The status must not interrupt a line that other code is writing.
    const isBusy = this.isInOthersLine && text !== "";
    if (!isBusy && text !== this.statusLine) this.write(this.freshLine() + text);
    this.statusLine = text;
  }

  /** Others' output gets lines of its own or, beside a document, goes to stderr. */
  guard(stdout: Stream, stderr: Stream): void {
    this.release();
    const replace = (stream: Stream, write: Write): void => {
      this.guarded.set(stream, stream.write);
      stream.write = write as Stream["write"];
    };
    if (this.isDocument) {
      if (this.stream !== stdout) return;
      return replace(stdout, (chunk, ...rest) => {
        // An empty write is how Jest waits for stdout before it exits.
        rawWrite(chunk.length === 0 ? stdout : stderr)(chunk, ...rest);
        // A pipe that was told to wait would wait for the wrong stream to drain.
        return true;
      });
    }
    for (const stream of [stdout, stderr]) {
      // What goes to a file while we are on a terminal, or the reverse, is not in our way.
      if (Boolean(stream.isTTY) !== Boolean(this.stream.isTTY)) continue;
      replace(stream, (chunk, ...rest) => {
        if (chunk.length === 0) return rawWrite(stream)(chunk, ...rest);
        if (!this.isInOthersLine) this.write(this.freshLine());
        const isReady = rawWrite(stream)(chunk, ...rest);
        this.isInOthersLine = chunk.at(-1) !== "\n" && chunk.at(-1) !== 10;
        if (!this.isInOthersLine) this.write(this.statusLine);
        return isReady;
      });
    }
  }

  release(): void {
    for (const [stream, write] of this.guarded) stream.write = write;
    this.guarded.clear();
  }

  /** The text that brings the cursor to the start of an empty line. */
  private freshLine(): string {
    const isMidLine = this.appended > 0 || this.isInOthersLine;
    this.appended = 0;
    this.isInOthersLine = false;
    return isMidLine ? "\n" : this.statusLine && WIPE_LINE;
  }
}
