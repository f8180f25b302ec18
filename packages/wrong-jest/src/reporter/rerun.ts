/** The command that runs one test again, on one line, for a POSIX shell. */
import type { Config, TestResult } from "@jest/reporters";
import { escapeControls } from "babel-plugin-wrong/internal/report";
import { relative } from "node:path";
import type { JestCase } from "../jest-internals/failure-sections";

interface Target {
  result: TestResult;
  /** Absent for the whole file. */
  test: JestCase | undefined;
  project: string | undefined;
}

/** Without these options, Jest would find another config, or none. */
const CONFIG_OPTION = /^(-c|--config|--rootDir|--preset|--env|--testEnvironment)(?:=(.*))?$/s;

export function rerunCommand(
  { result, test, project }: Target,
  config: Config.GlobalConfig,
): string {
  const words = ["npx", "jest", relative("", result.testFilePath).replace(/^-/, "./-")];
  if (test) words.push("-t", patternFor(test, result));
  // Otherwise the file's name is a pattern, which other files may match.
  words.push("--runTestsByPath");
  process.argv.forEach((word, at, all) => {
    const [, name, value = all[at + 1]] = CONFIG_OPTION.exec(word) ?? [];
    if (name && value) words.push(name, value);
  });
  if (process.argv.some((word) => /^--projects(?:=|$)/.test(word))) {
    words.push(...config.projects.map((path) => `--projects=${relative("", path) || "."}`));
  }
  if (project && config.projects.length > 1) words.push(`--selectProjects=${project}`);
  if (config.randomize) words.push("--randomize", `--seed=${config.seed}`);
  return words.map(shellWord).join(" ");
}

const idOf = ({ ancestorTitles, title }: JestCase): string => [...ancestorTitles, title].join(" ");

function patternFor(test: JestCase, result: TestResult): string {
  const id = idOf(test);
  // As `\b`, a backspace would be a word boundary.
  const literal = escapeControls(
    id.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&").replaceAll("\b", "\\x08"),
  );
  const isAmbiguous = CAN_MIND_CASE && spellingsIn(result).get(id.toUpperCase())!.size > 1;
  return isAmbiguous ? `^(?-i:${literal})$` : `^${literal}$`;
}

/** Jest's `-t` ignores case. From Node 23, a pattern can overrule that. */
const CAN_MIND_CASE = Number.parseInt(process.versions.node) >= 23;

const spellings = new WeakMap<TestResult, Map<string, Set<string>>>();

/** The names of a file's tests, by their upper case. */
function spellingsIn(result: TestResult): Map<string, Set<string>> {
  if (!spellings.has(result)) {
    const found = new Map<string, Set<string>>();
    for (const id of result.testResults.map(idOf)) {
      found.set(id.toUpperCase(), (found.get(id.toUpperCase()) ?? new Set<string>()).add(id));
    }
    spellings.set(result, found);
  }
  return spellings.get(result)!;
}

function shellWord(text: string): string {
  if (/^[\w%+,./:=@-]+$/.test(text)) return text;
  const quoted = (inside: string): string => `'${inside.replaceAll("'", "'\\''")}'`;
  if (escapeControls(text) === text) return quoted(text);
  // Only printf can make a control character from text, in every POSIX shell.
  const octal = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"$(printf ${quoted(text.replace(/[^\w ./]/gu, octal))})"`;
}
