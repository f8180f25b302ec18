/**
 * The user's SWC options. SWC would let our defaults and our list of plugins replace theirs, and it
 * cannot be asked what it would read, so their `.swcrc` is read here.
 */
import type { Options } from "@swc/core";
import { decode } from "babel-plugin-wrong/internal/transform";
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { stacklessError } from "../../shared/stackless-error";
import { findUp, isInside } from "../folders";

type Patterns = string | string[] | undefined;

export function usersOptions(inline: Options, file: string, rootDir: string): Options {
  const { configFile, swcrc = true } = inline;
  const paths =
    typeof configFile === "string" ? [configFile] : swcrc ? swcrcsOf(file, rootDir) : [];
  const all = [...paths.map((path) => readOptions(path, file)), inline];
  return { ...all.reduce(merge, {}), swcrc: false, configFile: false };
}

/** SWC reads the nearest `.swcrc`, and @swc/jest lays that of the working directory over it. */
function swcrcsOf(file: string, rootDir: string): string[] {
  const cwd = process.cwd();
  // SWC's search ends with the working directory, if it meets it. Ours goes on to a rootDir above.
  const last = isInside(file, cwd) && isInside(cwd, rootDir) ? rootDir : cwd;
  const paths = [findUp(".swcrc", dirname(file), last), findUp(".swcrc", cwd, cwd)];
  return [...new Set(paths)].filter((path) => path !== undefined);
}

function readOptions(path: string, file: string): Options {
  const parsed = parse(path);
  const matches = (patterns: Patterns): boolean =>
    [patterns ?? []].flat().some((pattern) => new RegExp(pattern).test(file));
  const applies = ({ test, exclude }: Options): boolean =>
    (!test || matches(test)) && !matches(exclude);

  // A build's config often leaves the tests out, but Jest must compile them somehow.
  const options: Options & { $schema?: string } = {
    ...(Array.isArray(parsed) ? parsed.find(applies) : parsed),
  };
  for (const key of ["test", "exclude", "$schema"] as const) delete options[key];
  if (options.jsc?.baseUrl) options.jsc.baseUrl = resolve(dirname(path), options.jsc.baseUrl);
  return options;
}

function parse(path: string): Options | Options[] {
  const text = decode(readFileSync(path));
  try {
    return (require("json5") as typeof import("json5")).parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & Record<string, number>;
    const problem = message.replace(/^JSON5: | at \d+:\d+$/g, "");
    throw stacklessError(
      `${path}:${lineNumber}:${columnNumber}: ${problem}. Correct the JSON there.`,
    );
  }
}

export function merge<Value>(under: Value, over: Value): Value {
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(over)) return over ?? under;
  const merged: Record<string, unknown> = isRecord(under) ? { ...under } : {};
  for (const [key, value] of Object.entries(over)) merged[key] = merge(merged[key], value);
  return merged as Value;
}
