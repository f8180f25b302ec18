/** `babel-plugin-wrong/register`: rewrites claims as Node, Bun or Deno loads each file. */
import Module from "node:module";
import { pathToFileURL } from "node:url";
// The runtime defines the aliases, which tests use without an import. Loaded later, it might also be
// given the partial `require` of Node's ES module loader, which cannot load the report's code.
import "../runtime";
import { extendHost } from "../runtime/api/runners/detect";
import { LOADER_HINT } from "../runtime/shared/host";
import { hookBun, type Bun } from "./bun";
import { hookDeno } from "./deno";
import { hookInThisThread, type RegisterHooks } from "./module-hooks";
import { hookRequire } from "./require-hook";

/** Node 20 has neither. */
const { registerHooks, setSourceMapsSupport } = Module as {
  registerHooks?: RegisterHooks;
  setSourceMapsSupport?(isEnabled: boolean, options: { nodeModules: boolean }): void;
};

/** Before these versions, `registerHooks` is missing, or breaks CommonJS and other loaders. */
function hasSoundSyncHooks(): boolean {
  const version = process.versions.node;
  const first = version.startsWith("22.") ? "22.22.3" : version < "25" ? "24.11.1" : "25.1.0";
  return version.localeCompare(first, "en", { numeric: true }) >= 0;
}

function hookNode(): void {
  if (registerHooks && hasSoundSyncHooks()) {
    hookInThisThread(registerHooks);
  } else {
    Module.register(pathToFileURL(require.resolve("./module-hooks")));
    // Playwright would take the other form of hooks, and this Node cannot mix the two.
    const isPlaywright = /\bplaywright\b/.test(process.argv[1] ?? "");
    if (registerHooks && isPlaywright) process.env.PLAYWRIGHT_FORCE_ASYNC_LOADER ??= "1";
  }
  hookRequire();

  // The rewrite keeps every line where it is, but not every column.
  if (process.sourceMapsEnabled) return;
  if (setSourceMapsSupport) setSourceMapsSupport(true, { nodeModules: false });
  else process.setSourceMapsEnabled(true);
}

const { Bun, Deno } = globalThis as { Bun?: Bun; Deno?: object };
if (Bun) hookBun(Bun);
else if (Deno) hookDeno(registerHooks);
else hookNode();
extendHost({ setUpHint: LOADER_HINT });
