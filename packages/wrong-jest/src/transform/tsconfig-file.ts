/** Reads a tsconfig.json and the files that it extends. */
import { decode } from "babel-plugin-wrong/internal/transform";
import { parseTsconfig, type TsConfigResult } from "get-tsconfig";
import * as jsonc from "jsonc-parser";
import { readFileSync } from "node:fs";
import { stacklessError } from "../shared/stackless-error";

export { createFilesMatcher } from "get-tsconfig";

interface ConfigFile {
  path: string;
  text: string;
  tree: jsonc.Node | undefined;
}

export function readTsconfig(path: string): TsConfigResult {
  const files = new CheckedFiles();
  try {
    return { path, config: parseTsconfig(path, files) };
  } catch (error) {
    throw files.firstError ?? unresolved(files.read, (error as Error).message);
  }
}

const READ = /^readFileSync:(.*):utf8$/s;

/**
 * get-tsconfig reads past a syntax error, reads only UTF-8, and does not say which files it read.
 * But it asks its cache for each file first, so this cache reads and checks them for it.
 */
class CheckedFiles extends Map<string, string> {
  readonly read: ConfigFile[] = [];
  /** get-tsconfig throws an error of its own in place of this one. */
  firstError: unknown;

  override get(key: string): string | undefined {
    const path = READ.exec(key)?.[1];
    if (path === undefined || path.endsWith("package.json")) return super.get(key);
    try {
      const file = readChecked(path);
      this.read.push(file);
      const value: unknown = file.tree ? jsonc.getNodeValue(file.tree) : {};
      return JSON.stringify(value, (_, each) => (isString(each) ? withSlashes(each) : each));
    } catch (error) {
      throw (this.firstError ??= error);
    }
  }
}

function readChecked(path: string): ConfigFile {
  const text = decode(readFileSync(path));
  const errors: jsonc.ParseError[] = [];
  const tree = jsonc.parseTree(withPlainSpaces(text), errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const file = { path, text, tree };
  if (errors[0]) {
    const { offset, error } = errors[0];
    // "CommaExpected" becomes "comma expected".
    const problem = jsonc.printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
    throw errorAt(file, offset, `${problem.toLowerCase()}. Correct the JSON there.`);
  }
  for (const [paths, expected, accepts] of RULES) {
    for (const keys of paths) {
      const node = tree && jsonc.findNodeAtLocation(tree, keys);
      if (!node || node.type === "null" || accepts(jsonc.getNodeValue(node))) continue;
      const name = keys.length > 0 ? `"${keys.at(-1)}"` : "the file";
      throw errorAt(file, node.offset, `${name} must be ${expected}.`);
    }
  }
  return file;
}

/** tsc reads a backslash in a path as a separator, on any system. */
const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** tsc takes any Unicode space between tokens, such as those that come with text from a web page. */
const withPlainSpaces = (text: string): string =>
  text.replace(/"(?:[^"\\\r\n]|\\.)*"|([^\S\r\n]|\u200b)/g, (all, space) => (space ? " " : all));

const isString = (value: unknown): value is string => typeof value === "string";
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);
const hasPath = (value: unknown): boolean => isString(Object(value).path);
const matching = (pattern: RegExp) => (value: unknown) => isString(value) && pattern.test(value);
const options = (...names: string[]): string[][] => names.map((name) => ["compilerOptions", name]);

const SWITCHES = [
  ...options("allowJs", "alwaysStrict", "strict", "strictNullChecks", "verbatimModuleSyntax"),
  ...options("emitDecoratorMetadata", "experimentalDecorators", "useDefineForClassFields"),
];
const JSX_NAMES = options("jsxFactory", "jsxFragmentFactory", "jsxImportSource");
const JSX_MODES = '"preserve", "react", "react-jsx", "react-jsxdev" or "react-native"';

/** The settings that the presets follow. The rest are for tsc to check. */
const RULES: [paths: string[][], expected: string, accepts: (value: unknown) => boolean][] = [
  [[[], ["compilerOptions"]], "an object", (all) => typeof all === "object" && !Array.isArray(all)],
  [[["extends"]], "a path, or a list of paths", (value) => isStrings([value].flat())],
  [[["files"], ["include"], ["exclude"]], "a list of strings", isStrings],
  [[["references"]], 'a list of { "path": … }', (all) => Array.isArray(all) && all.every(hasPath)],
  [SWITCHES, "true or false", (value) => typeof value === "boolean"],
  [[...JSX_NAMES, ...options("module", "moduleDetection")], "a string", isString],
  [options("jsx"), JSX_MODES, matching(/^(?:preserve|react(?:-jsx|-jsxdev|-native)?)$/i)],
  [options("target"), 'a version such as "ES2022"', matching(/^es(?:[356]|20\d\d|next)$/i)],
];

/** Places an error of get-tsconfig's at the `extends` that it is about. */
function unresolved(files: ConfigFile[], message: string): Error {
  const bases = files.flatMap((file) => {
    const node = file.tree && jsonc.findNodeAtLocation(file.tree, ["extends"]);
    return (node?.children ?? (node?.value ? [node] : [])).map((each) => ({ file, node: each }));
  });
  const missing = bases.findLast(({ node }) => message.includes(`'${withSlashes(node.value)}'`));
  if (missing) {
    const name = JSON.stringify(missing.node.value);
    const problem = `it extends ${name}, which cannot be found. Install or generate that file, or correct its name.`;
    return errorAt(missing.file, missing.node.offset, problem);
  }
  const last = bases.at(-1);
  return last && message.startsWith("Circularity")
    ? errorAt(last.file, last.node.offset, 'it extends itself. Remove an "extends" of the circle.')
    : stacklessError(`${files[0]?.path} cannot be read: ${message}`);
}

function errorAt({ path, text }: ConfigFile, offset: number, problem: string): Error {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return stacklessError(`${path}:${lines.length}:${lines.at(-1)!.length + 1}: ${problem}`);
}
