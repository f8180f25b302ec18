/** Finds the settings that apply to a folder: its `.wrong` file, and the environment over that. */
import { builtIn } from "../shared/platform";
import type { Parsed } from "./parse";

const MAX_BYTES = 64 * 1024;

export function readSettings(folder: string, environment: NodeJS.ProcessEnv): Parsed {
  const parsed: Parsed = { known: {}, own: new Map(), aliases: [], warnings: [] };
  const file = findFile(folder);
  const variables = Object.keys(environment).filter(
    (name) => name.startsWith("WRONG_") && environment[name],
  );
  if (!file && variables.length === 0) return parsed;

  const { parseFile, parseVariable } = require("./parse") as typeof import("./parse");
  if (file) parseFile(readText(file), file, parsed);
  for (const name of variables) parseVariable(name, environment[name]!, parsed);
  return parsed;
}

function findFile(start: string): string | undefined {
  const path = builtIn("path");
  if (!path) return undefined;
  for (let folder = start; ; folder = path.dirname(folder)) {
    const file = path.join(folder, ".wrong");
    if (isFile(file)) return file;
    if (path.dirname(folder) === folder) return undefined;
  }
}

function isFile(file: string): boolean {
  const fs = builtIn("fs")!;
  try {
    return fs.existsSync(file) && fs.statSync(file).isFile();
  } catch {
    return false; // Deno, or `node --permission`, has denied the read.
  }
}

function readText(file: string): string {
  const fs = builtIn("fs")!;
  const { size } = fs.statSync(file);
  if (size > MAX_BYTES) {
    throw new Error(
      `${file}:1: expected a settings file of at most 64 kB, but this one has ${size} bytes. ` +
        "Shorten it, or move it away if it is not meant for Wrong.",
    );
  }
  return (require("./decode") as typeof import("./decode")).decode(fs.readFileSync(file));
}
