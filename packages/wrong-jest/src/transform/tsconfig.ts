/** The options of a file's tsconfig.json that change what its code means. */
import type { TsConfigJson, TsConfigResult } from "get-tsconfig";
import { existsSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { findUp, sharedDepth } from "./folders";
import { watchFolder } from "./settings-watch";

/** Empty for a file that no tsconfig.json governs. */
export interface Dialect {
  legacyDecorators?: boolean;
  decoratorMetadata?: boolean;
  /** Metadata gives `string | null` as `Object` with it, and as `String` without. */
  strictNullChecks?: boolean;
  classFields?: "define" | "assign";
  /** Even a file with no `import` or `export` is in strict mode. */
  isStrict?: boolean;
  /** Only `import type` is removed. */
  keepsImports?: boolean;
  jsx?: Jsx;
}

export interface Jsx {
  /** Absent when tsconfig.json leaves JSX to another compiler. */
  runtime?: "classic" | "automatic";
  importSource?: string;
  pragma?: string;
  pragmaFrag?: string;
}

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

interface Project {
  dialects: { typescript: Dialect; javascript: Dialect };
  includes(file: string): boolean;
  files: string[];
  /** True if it has no files of its own, and is there for its references. */
  isEmpty: boolean;
  references: string[];
}

/** Jest makes a transformer for each test file, so an edit to tsconfig.json is seen by the next. */
export function dialects(): (file: string) => Dialect {
  const nearest = memoize((folder) => findUp("tsconfig.json", folder));
  const projectAt = memoize((path) => {
    watchFolder(path, () => readProject(path).dialects);
    return readProject(path);
  });

  /** The nearest tsconfig.json may only list others, as those of Vite, Angular and Nx do. */
  function dialectsOf(file: string): Project["dialects"] | undefined {
    // A dependency's own tsconfig.json often extends a file that was not published.
    const path = nearest(dirname(file).split(`${sep}node_modules${sep}`)[0]!);
    if (!path) return undefined;
    const root = projectAt(path);
    if (root.references.length === 0) return root.dialects;
    const all = new Set([root]);
    for (const project of all) {
      if (project.includes(file)) return project.dialects;
      for (const reference of project.references) all.add(projectAt(reference));
    }
    // A project's `files` bring in what they import, so the one with the nearest such file is taken.
    const near = [...all].map((project) => ({ project, depth: sharedDepth(file, project.files) }));
    const { project, depth } = near.sort((a, b) => b.depth - a.depth)[0]!;
    // Otherwise the root is, as for the tests that a build's config leaves out.
    return (root.isEmpty || depth > sharedDepth(file, [path]) ? project : root).dialects;
  }

  return (file) => {
    if (isTypeScript(file)) return dialectsOf(file)?.typescript ?? {};
    try {
      return dialectsOf(file)?.javascript ?? {};
    } catch {
      // JavaScript runs without it, as where it extends a file that a build has yet to generate.
      return {};
    }
  };
}

function readProject(path: string): Project {
  const reader = require("./tsconfig-file") as typeof import("./tsconfig-file");
  const tsconfig = reader.readTsconfig(path);
  const { compilerOptions = {}, references, files, include } = tsconfig.config;
  const typescript = dialectOf(compilerOptions, isBeforeTypeScript6(tsconfig));
  // JavaScript takes only the options for syntax that Node cannot run as it is.
  const { legacyDecorators, decoratorMetadata, jsx } = typescript;
  const javascript = compilerOptions.allowJs ? { legacyDecorators, decoratorMetadata, jsx } : {};
  let matcher: ((file: string) => unknown) | undefined;
  return {
    dialects: { typescript, javascript },
    includes: (file) => Boolean((matcher ??= reader.createFilesMatcher(tsconfig))(file)),
    files: (files ?? []).map((each) => resolve(dirname(path), each)),
    isEmpty: (files ?? include)?.length === 0 && !include?.length,
    references: (references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .map((to) => (to.endsWith(".json") ? to : join(to, "tsconfig.json")))
      .filter((to) => existsSync(to)),
  };
}

/** TypeScript 6 made `strict` and a recent `target` the defaults. */
function isBeforeTypeScript6({ path }: TsConfigResult): boolean {
  try {
    const manifest = require.resolve("typescript/package.json", { paths: [dirname(path)] });
    return parseInt((require(manifest) as { version: string }).version) < 6;
  } catch {
    return false;
  }
}

/** get-tsconfig has filled in what `strict` and `module` imply, and put names in lower case. */
function dialectOf(options: TsConfigJson.CompilerOptions, isOld: boolean): Dialect {
  const target = options.target ?? (isOld ? "es5" : "esnext");
  const hasFields = target === "esnext" || Number(target.slice(2)) >= 2022;
  const legacyDecorators = options.experimentalDecorators === true;
  return {
    legacyDecorators,
    decoratorMetadata: legacyDecorators && options.emitDecoratorMetadata === true,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? !isOld,
    classFields: (options.useDefineForClassFields ?? hasFields) ? "define" : "assign",
    isStrict: (options.alwaysStrict ?? !isOld) || options.moduleDetection === "force",
    keepsImports: options.verbatimModuleSyntax === true,
    jsx: {
      runtime: runtimeOf(options),
      importSource: options.jsxImportSource ?? undefined,
      pragma: options.jsxFactory ?? undefined,
      pragmaFrag: options.jsxFragmentFactory ?? undefined,
    },
  };
}

function runtimeOf(options: TsConfigJson.CompilerOptions): Jsx["runtime"] {
  if (options.jsxImportSource || options.jsx?.startsWith("react-jsx")) return "automatic";
  return options.jsx === "react" || options.jsxFactory ? "classic" : undefined;
}

function memoize<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)!;
}
