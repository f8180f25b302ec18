/** The type errors in test files, by the project's own TypeScript and the tsconfig that takes each in. */
import { readdirSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import type * as TypeScript from "typescript";
import { resolveFrom, upFrom } from "../project/runner";

export interface TypeProblem {
  line: number;
  column: number;
  /** Such as `TS2322: Type 'a' is not assignable…`. */
  message: string;
}

interface Config {
  parsed: TypeScript.ParsedCommandLine;
  files: Set<string>;
}

export class TypeChecker {
  private readonly configs = new Map<string, Config[]>();
  /** The files of the last program. The next one for the same config parses only those that changed. */
  private readonly sources = new Map<string, TypeScript.SourceFile | undefined>();
  private last: Config | undefined;

  private constructor(private readonly ts: typeof TypeScript) {}

  /** Nothing, where there is no tsconfig above the files, or no TypeScript with a compiler's API. */
  static for(paths: string[], root: string): TypeChecker | undefined {
    const folders = new Set(paths.flatMap((path) => [...upFrom(dirname(path))]));
    const hasConfig = [...folders].some((folder) => configNamesIn(folder).length > 0);
    const entry = hasConfig ? resolveFrom(root, "typescript") : undefined;
    const ts = entry ? (require(entry) as typeof TypeScript) : undefined;
    return typeof ts?.createProgram === "function" ? new TypeChecker(ts) : undefined;
  }

  /** Files that no tsconfig takes in are not in the answer. */
  problemsIn(paths: string[]): Map<string, TypeProblem[]> {
    const problems = new Map<string, TypeProblem[]>();
    for (const config of new Set(paths.map((path) => this.configOf(path)))) {
      if (!config) continue;
      const program = this.programOf(config, paths);
      for (const path of paths.filter((each) => this.configOf(each) === config)) {
        const source = program.getSourceFile(path)!;
        const found = [
          ...program.getSyntacticDiagnostics(source),
          ...program.getSemanticDiagnostics(source),
        ];
        problems.set(
          path,
          found.map((each) => this.problemOf(each, source)),
        );
      }
    }
    return problems;
  }

  private problemOf(found: TypeScript.Diagnostic, source: TypeScript.SourceFile): TypeProblem {
    const { line, character } = source.getLineAndCharacterOfPosition(found.start ?? 0);
    const text = this.ts.flattenDiagnosticMessageText(found.messageText, "\n");
    return { line: line + 1, column: character + 1, message: `TS${found.code}: ${text}` };
  }

  private programOf(config: Config, changed: string[]): TypeScript.Program {
    const { ts, sources } = this;
    const { fileNames: rootNames, options, projectReferences } = config.parsed;
    if (config !== this.last) sources.clear();
    this.last = config;
    for (const path of changed) sources.delete(path);

    const host = ts.createCompilerHost(options);
    const { getSourceFile } = host;
    host.getSourceFile = (name, ...rest) => {
      const path = normalize(name);
      if (!sources.has(path)) sources.set(path, getSourceFile(name, ...rest));
      return sources.get(path);
    };
    return ts.createProgram({ rootNames, options, projectReferences, host });
  }

  private configOf(path: string): Config | undefined {
    for (const folder of upFrom(dirname(path))) {
      const config = this.configsIn(folder).find(({ files }) => files.has(path));
      if (config)
        return /\.[cm]?jsx?$/.test(path) && !config.parsed.options.checkJs ? undefined : config;
    }
    return undefined;
  }

  private configsIn(folder: string): Config[] {
    const { ts, configs } = this;
    if (configs.has(folder)) return configs.get(folder)!;
    const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
    const found = configNamesIn(folder)
      .flatMap((name) => ts.getParsedCommandLineOfConfigFile(join(folder, name), {}, host) ?? [])
      .map((parsed) => ({ parsed, files: new Set(parsed.fileNames.map(normalize)) }));
    configs.set(folder, found);
    return found;
  }
}

/** tsconfig.json, and then its kin, such as tsconfig.spec.json. A base has no say in what is checked. */
function configNamesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^tsconfig(?:\.(?!base\.).+)?\.json$/.test(name))
      .sort((x, y) => Number(y === "tsconfig.json") - Number(x === "tsconfig.json"));
  } catch {
    return [];
  }
}

/**
 * The problems that were not there before. Lines have moved, so only the texts are compared, and a text
 * that is now more common is new wherever it stands.
 */
export function newProblems(before: TypeProblem[], after: TypeProblem[]): TypeProblem[] {
  const growth = new Map<string, number>();
  for (const { message } of after) growth.set(message, (growth.get(message) ?? 0) + 1);
  for (const { message } of before) growth.set(message, (growth.get(message) ?? 0) - 1);
  return after.filter(({ message }) => growth.get(message)! > 0);
}
