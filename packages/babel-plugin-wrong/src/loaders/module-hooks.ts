/**
 * Node's `load` hook, in both of its forms.
 *
 * Claims must be rewritten before another loader, such as tsx, compiles the file. One that was
 * registered before us asks Node for the source, and Node returns the `source` that we put in the
 * context. So the order of the `--import` options does not matter.
 */
import { fileURLToPath } from "node:url";
import { isOriginal, replacementFor, type Replacement } from "./node-source";

interface Context {
  format?: string | null;
  source?: string;
}

interface Loaded {
  format?: string | null;
  source?: unknown;
}

type Next<Result> = (url: string, context: Context) => Result;

const replacementAt = (url: string): Replacement | undefined =>
  url.startsWith("file:") ? replacementFor(fileURLToPath(url)) : undefined;

const replace = (loaded: Loaded, found: Replacement): Loaded =>
  isOriginal(loaded.source, found) ? { ...loaded, source: found.rewritten } : loaded;

/** For `module.registerHooks`. */
export function loadSync(url: string, context: Context, next: Next<Loaded>): Loaded {
  const found = replacementAt(url);
  if (!found) return next(url, context);
  return replace(next(url, { ...context, source: found.rewritten }), found);
}

/** For `module.register`, which runs it in a thread of its own. */
export async function load(
  url: string,
  context: Context,
  next: Next<Promise<Loaded>>,
): Promise<Loaded> {
  // Given the source of a CommonJS file, Node would run it with a `require` that lacks its `cache`,
  // so the `require` hook takes those.
  const found = context.format === "commonjs" ? undefined : replacementAt(url);
  if (!found) return next(url, context);
  return replace(await next(url, { ...context, source: found.rewritten }), found);
}
