/** Reads `WRONG_TEST`: groups, files and lines of files, with commas between them. */
import { existsSync, realpathSync } from "node:fs";
import { normalize, sep } from "node:path";
import { isGroupName } from "./groups";

export interface Term {
  /** As it was written. For a group, that is its name. */
  text: string;
  /** The real path of a file that exists, or else how a test file's path must end. */
  file?: string;
  isWholePath?: boolean;
  line?: number;
}

/** A column may follow the line, as it does in a stack. */
const PLACE = /^(.*?)(?::(\d+)(?::\d+)?)?$/s;

export function readTerms(value: string): Term[] {
  const whole = termOf(value);
  if (whole.isWholePath) return [whole];
  const texts = new Set(value.split(",").map((text) => text.trim()));
  texts.delete("");
  return texts.size > 0 ? [...texts].map(termOf) : [{ text: value }];
}

function termOf(text: string): Term {
  if (isGroupName(text)) return { text };
  const [, path = "", digits] = PLACE.exec(text)!;
  const isWholePath = existsSync(path);
  const file = isWholePath ? realpathSync(path) : normalize(path);
  return { text, file, isWholePath, line: digits === undefined ? undefined : Number(digits) };
}

export function namesFile({ file, isWholePath }: Term, testPath: string): boolean {
  return file !== undefined && (isWholePath ? testPath === file : testPath.endsWith(sep + file));
}
