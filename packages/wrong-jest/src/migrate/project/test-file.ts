/** A file that is being converted, on disk and in memory. */
import { chmodSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { textWith, type Setting, type Statement } from "../source/plan";
import type { Format } from "./prettier";
import { Stop } from "./stop";

/** Keeps a byte order mark, and throws for bytes that would not survive being written back. */
const UTF8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export const readText = (path: string): string => UTF8.decode(readFileSync(path));

export class TestFile {
  /** What is on disk. */
  text: string;
  format: Format | undefined;

  constructor(
    readonly path: string,
    readonly original: string,
    readonly setting: Setting,
    readonly statements: Statement[],
  ) {
    this.text = original;
  }

  get converted(): Statement[] {
    return this.statements.filter(({ tries }) => tries.length > 0);
  }

  /** The text with the conversions that are left. `known` is that text before Prettier. */
  async wanted(known?: string): Promise<string> {
    if (this.converted.length === 0) return this.original;
    const text = known ?? textWith(this.path, this.original, this.setting, this.statements);
    return this.format ? this.format(text) : text;
  }

  /** Replaces the file in one step, so that it is whole whenever the command is stopped. */
  write(text: string): void {
    const { path } = this;
    if (text === this.text) return;
    if (readFileSync(path, "utf8") !== this.text) {
      throw new Stop(`${path} was edited while the command ran, and is left as it is now.`);
    }
    const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
    try {
      writeFileSync(draft, text);
      chmodSync(draft, statSync(path).mode);
      renameSync(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw new Stop(`Cannot write ${path}: ${(error as Error).message}`);
    }
    this.text = text;
  }
}
