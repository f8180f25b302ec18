/** `babel-plugin-wrong/vite`: rewrites claims before Vite compiles a file. */
import { normalize } from "node:path";
import { OWN_MODULES, readOptions, type Options } from "../plugin/options";
import { PLUGIN_VARIABLE } from "../runtime/shared/host";
import { rewriteSource } from "../source";
import { isUsersScript, optionsFor } from "./files";

/** The part of what Vitest hands to a plugin that is used here. */
interface VitestContext {
  experimental_defineCacheKeyGenerator?(keyOf: (module: { id: string }) => string): void;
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
  const { runtime } = readOptions(options);
  let isVitest = false;

  // The settings are for tests. The same config may build an application.
  const settingsFor = (path: string): Options => (isVitest ? optionsFor(path) : {});

  const plugin = {
    name: "wrong",
    // Before Vite strips the types, so that claims are quoted as they are written.
    enforce: "pre" as const,
    config() {
      isVitest = process.env.VITEST !== undefined;
      return isVitest ? { test: { env: { [PLUGIN_VARIABLE]: "1" } } } : undefined;
    },
    configureVitest(context: VitestContext) {
      const { version } = require("../../package.json") as { version: string };
      context.experimental_defineCacheKeyGenerator?.(({ id }) => {
        const path = pathOf(id);
        return JSON.stringify(path ? [version, options, settingsFor(path)] : []);
      });
    },
    transform(this: { warn(message: string): void }, code: string, id: string) {
      const path = pathOf(id);
      if (!path) return undefined;
      const { globals: aliases = [], ...settings } = settingsFor(path);
      const globals = [...aliases, ...(options.globals ?? [])];
      const rewritten = rewriteSource(
        code,
        path,
        { ...settings, ...options, globals },
        (reason) => {
          // Most files that cannot be parsed have nothing to do with Wrong.
          if (!OWN_MODULES.some((name) => code.includes(name))) return;
          this.warn(
            `The claims in ${path} will have no parts, because Wrong cannot parse it: ${reason}`,
          );
        },
      );
      if (!rewritten || globals.length === 0 || /\.c[jt]s$/.test(path)) return rewritten;
      // The runtime defines the aliases as it loads. An import at the end moves no line.
      return { ...rewritten, code: `${rewritten.code}\nimport ${JSON.stringify(runtime)};` };
    },
  };
  return plugin;
}

export = wrong;
