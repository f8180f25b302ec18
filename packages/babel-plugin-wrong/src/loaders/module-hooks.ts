/**
 * Node's `load` hook, in both of its forms.
 *
 * Claims must be rewritten before another loader, such as tsx, compiles the file. One that was
 * registered before us asks Node for the source, and Node returns the `source` that we put in the
 * context. So the order of the `--import` options does not matter.
 */
import { fileURLToPath } from "node:url";
import { compileRewritten } from "../source/compiler/compile-rewritten";
import {
  runAsync,
  runSync,
  type Compiled,
  type Pending,
  type Steps,
} from "../source/compiler/steps";
import { isOriginal, replacementFor, textOf, type Replacement } from "./node-source";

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

const asCompiled = (loaded: Loaded): Compiled => ({ ...loaded, code: textOf(loaded.source) });

/** A loader may give no source for CommonJS, which Node then reads itself. */
function asLoaded({ code, ...rest }: Compiled & Loaded): Loaded {
  return rest.source == null ? rest : { ...rest, source: code };
}

/**
 * For a loader that has refused the rewritten text, as one that checks types will. If the fault is
 * the user's, it throws again, and shows their own text.
 */
const secondTry = ({ original, claims }: Replacement, compile: (text: string) => Pending): Steps =>
  compileRewritten(original, () => claims, { compile, typeScript: "checks", instruments: false });

/** For `module.registerHooks`. */
export function loadSync(url: string, context: Context, next: Next<Loaded>): Loaded {
  const found = replacementAt(url);
  if (!found) return next(url, context);
  const loadAs = (source: string): Loaded => next(url, { ...context, source });
  try {
    return replace(loadAs(found.rewritten), found);
  } catch {
    return asLoaded(runSync(secondTry(found, (text) => asCompiled(loadAs(text)))));
  }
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
  const loadAs = (source: string): Promise<Loaded> => next(url, { ...context, source });
  try {
    return replace(await loadAs(found.rewritten), found);
  } catch {
    return asLoaded(await runAsync(secondTry(found, (text) => loadAs(text).then(asCompiled))));
  }
}
