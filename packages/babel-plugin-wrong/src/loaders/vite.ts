/** `babel-plugin-wrong/vite`: rewrites claims before Vite compiles a file. */
import { normalize } from "node:path";
import { OWN_MODULES, readOptions, type Options } from "../plugin/options";
import { PLUGIN_VARIABLE } from "../runtime/shared/host";
import { rewriteSource } from "../splice";
import { isUsersScript, optionsFor } from "./files";

type DefineCacheKey = (keyOf: (module: { id: string }) => string) => void;

interface ProjectConfig {
  env: Record<string, string>;
  globals: boolean;
  browser: { enabled: boolean };
}

/** The part of what Vitest hands to a plugin that is used here. */
interface VitestContext {
  project: { config: ProjectConfig };
  /** From Vitest 5, which warns of the other. */
  defineCacheKeyGenerator?: DefineCacheKey;
  experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

/** With these queries, an import gives a file's text or its address. */
const NOT_CODE = /[?&](?:raw|url)(?:&|$)/;

/** The file behind a module's id, if it is one to rewrite. */
function pathOf(id: string): string | undefined {
  const path = normalize(id.replace(/\?.*/s, ""));
  return !id.startsWith("\0") && !NOT_CODE.test(id) && isUsersScript(path) ? path : undefined;
}

/** A Vite plugin. The options are the Babel plugin's, and win over the `.wrong` settings. */
function wrong(options: Options = {}): { name: string; enforce: "pre" } {
  const { runtime: byName } = readOptions(options);
  let isVitest = false;
  /** The config of each Vitest project that has this plugin. Vitest gives none before 3.1. */
  const projects: ProjectConfig[] = [];
  const isInBrowser = (): boolean => projects.some(({ browser }) => browser.enabled);

  /** The settings are for tests, and `strip` is not. The same config may build an application. */
  function allOptionsFor(path: string): Options {
    if (!isVitest) return options;
    const { globals = [], runtime, ...settings } = optionsFor(path);
    const isInNode = projects.length > 0 && !isInBrowser();
    return {
      ...settings,
      foreignAssert: projects.some((project) => project.globals),
      ...options,
      globals: [...globals, ...(options.globals ?? [])],
      runtime: options.runtime ?? (isInNode ? runtime : undefined),
      strip: false,
    };
  }

  const plugin = {
    name: "wrong",
    // Before Vite strips the types, so that claims are quoted as they are written.
    enforce: "pre" as const,
    config(_: unknown, { command }: { command?: string } = {}) {
      // A test may itself run a build.
      isVitest = process.env.VITEST !== undefined && command !== "build";
      return isVitest ? { test: { env: { [PLUGIN_VARIABLE]: "root" } } } : undefined;
    },
    configureVitest(context: VitestContext) {
      const { config } = context.project;
      config.env = { ...config.env, [PLUGIN_VARIABLE]: "project" };
      isVitest = true;
      projects.push(config);
      const { version } = require("../../package.json") as { version: string };
      const define =
        context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => {
        const path = pathOf(id);
        return JSON.stringify(path ? [version, allOptionsFor(path)] : []);
      });
    },
    transform(this: { warn(message: string): void }, code: string, id: string) {
      const path = pathOf(id);
      if (!path) return undefined;
      const all = allOptionsFor(path);
      const rewritten = rewriteSource(code, path, all, (reason) => {
        // Most files that cannot be parsed have nothing to do with Wrong.
        if (!OWN_MODULES.some((name) => code.includes(name))) return;
        this.warn(
          `The claims in ${path} will have no parts, because Wrong cannot parse it: ${reason}`,
        );
      });
      const needsRuntime = projects.length > 0 || (all.globals?.length && !all.strip);
      if (!rewritten || !needsRuntime || /\.c[jt]s$/.test(path)) return rewritten;
      // As it starts, the runtime defines the aliases and joins Vitest. Code at the end moves no line.
      const from = JSON.stringify(all.runtime ?? byName);
      // A browser gets the ES modules, which start only on their first use.
      const start = isInBrowser()
        ? `import * as $wrongRuntime from ${from}; $wrongRuntime.$explain?.();`
        : `import ${from};`;
      return { ...rewritten, code: `${rewritten.code}\n${start}` };
    },
  };
  return plugin;
}

export = wrong;
