/**
 * Node's module hooks, in both of their forms.
 *
 * Claims must be rewritten before another loader compiles the file, whichever was registered first.
 * One such as tsx asks Node for the source, and Node returns the `source` that we put in the context.
 * One such as Playwright's reads the file itself, and calls no other `load` hook, so its read is
 * given the rewritten text.
 */
import { fileURLToPath } from "node:url";
import { compileRewritten } from "../splice/compiler/compile-rewritten";
import {
  runAsync,
  runSync,
  type Compiled,
  type Pending,
  type Steps,
} from "../splice/compiler/steps";
import { isUsersScript } from "./files";
import {
  isOriginal,
  replacementFor,
  replaceNextRead,
  replaceReads,
  textOf,
  type Replacement,
} from "./node-source";

interface Context {
  format?: string | null;
  source?: string;
}

interface Loaded {
  format?: string | null;
  source?: unknown;
}

interface Resolved {
  url: string;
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

export type RegisterHooks = (hooks: {
  resolve?(specifier: string, context: object, next: Next<Resolved>): Resolved;
  load?: typeof loadSync;
}) => { deregister(): void };

/**
 * For `module.registerHooks`. The latest `load` hook is called first, so ours is registered anew as
 * each of the user's files is resolved.
 */
export function hookInThisThread(registerHooks: RegisterHooks): void {
  let hook = registerHooks({ load: loadSync });
  registerHooks({
    resolve(specifier, context, next) {
      const resolved = next(specifier, context);
      if (resolved.url.startsWith("file:") && isUsersScript(fileURLToPath(resolved.url))) {
        hook.deregister();
        hook = registerHooks({ load: loadSync });
      }
      return resolved;
    },
  });
}

function loadSync(url: string, context: Context, next: Next<Loaded>): Loaded {
  const found = replacementAt(url);
  if (!found) return next(url, context);
  const loadAs = (source: string): Loaded => {
    const cancel = replaceNextRead(found, source);
    try {
      return next(url, { ...context, source });
    } finally {
      cancel();
    }
  };
  try {
    return replace(loadAs(found.rewritten), found);
  } catch {
    return asLoaded(runSync(secondTry(found, (text) => asCompiled(loadAs(text)))));
  }
}

/**
 * This and `load` are for `module.register`, which runs them in a thread of its own. Only loaders
 * read files there, so each can be given the rewritten text.
 */
export function initialize(): void {
  replaceReads((path, text) => {
    const found = typeof path === "string" ? replacementFor(path) : undefined;
    return found && isOriginal(text, found) ? found.rewritten : text;
  });
}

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
