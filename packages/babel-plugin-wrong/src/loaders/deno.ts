/** Rewrites the files that Deno loads. Its `load` hook is given a file that is compiled already. */
import { fileURLToPath } from "node:url";
import { extendHost } from "../runtime/api/runners/detect";
import { inlineMap, rewriteSource, takeMap } from "../splice";
import { optionsFor } from "./files";
import type { RegisterHooks } from "./module-hooks";
import { isOriginal, replacementFor, textOf, type Replacement } from "./node-source";
import { hookRequire } from "./require-hook";

export function hookDeno(registerHooks: RegisterHooks | undefined): void {
  if (!registerHooks) {
    const reason = "There are no parts, because they need a Deno that has module.registerHooks.";
    return extendHost({ whyNoParts: () => reason });
  }
  registerHooks({
    load(url, context, next) {
      const loaded = next(url, context);
      const isFile = url.startsWith("file:") && loaded.source != null;
      const found = isFile ? replacementFor(fileURLToPath(url)) : undefined;
      return found ? { ...loaded, source: rewriteCompiled(textOf(loaded.source), found) } : loaded;
    },
  });
  hookRequire();
}

function rewriteCompiled(compiled: string, found: Replacement): string {
  if (isOriginal(compiled, found)) return found.rewritten;
  const { code, map } = takeMap(compiled);
  // Where Deno has changed the shape of a claim, as it does for JSX, the claim is quoted as compiled.
  const result =
    (map && found.claims.inOutput({ code, map })) ??
    rewriteSource(compiled, found.path, optionsFor(found.path));
  return result ? inlineMap(result.code, result.map) : compiled;
}
