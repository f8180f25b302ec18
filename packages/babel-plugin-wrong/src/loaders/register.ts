/** `node --import babel-plugin-wrong/register`: rewrites claims as Node loads each file. */
import Module from "node:module";
import { pathToFileURL } from "node:url";
// The runtime defines the aliases, which tests use without an import. Loaded later, it might also be
// given the partial `require` of Node's ES module loader, which cannot load the report's code.
import "../runtime";
import { extendHost } from "../runtime/api/runners/detect";
import { CALL_DIRECTLY } from "../runtime/shared/host";
import { loadSync } from "./module-hooks";
import { hookRequire } from "./require-hook";

/** Node 20 has neither. */
const { registerHooks, setSourceMapsSupport } = Module as {
  registerHooks?(hooks: { load: typeof loadSync }): void;
  setSourceMapsSupport?(isEnabled: boolean, options: { nodeModules: boolean }): void;
};

/** Before these versions, `registerHooks` is missing, or breaks CommonJS and other loaders. */
function hasSoundSyncHooks(): boolean {
  const version = process.versions.node;
  const first = version.startsWith("22.") ? "22.22.3" : version < "25" ? "24.11.1" : "25.1.0";
  return version.localeCompare(first, "en", { numeric: true }) >= 0;
}

if (registerHooks && hasSoundSyncHooks()) registerHooks({ load: loadSync });
else Module.register(pathToFileURL(require.resolve("./module-hooks")));
hookRequire();
extendHost({ setUpHint: CALL_DIRECTLY });

// The rewrite keeps every line where it is, but not every column.
if (!process.sourceMapsEnabled) {
  if (setSourceMapsSupport) setSourceMapsSupport(true, { nodeModules: false });
  else process.setSourceMapsEnabled(true);
}
