/**
 * Rewrites the files that `require` loads. It wraps two undocumented methods of Node's `Module`, as
 * every `require` hook does.
 */
import Module from "node:module";
import { isOriginal, replacementFor, replaceNextRead, type Replacement } from "./node-source";

interface Methods {
  load(path: string, ...rest: unknown[]): unknown;
  _compile(source: string, ...rest: unknown[]): unknown;
}

export function hookRequire(): void {
  const methods = Module.prototype as unknown as Methods;
  const { load, _compile: compile } = methods;
  const loading = new WeakMap<object, { found: Replacement; cancel(): void }>();

  methods.load = function (path, ...rest) {
    const found = replacementFor(path);
    if (!found) return load.call(this, path, ...rest);
    const cancel = replaceNextRead(found);
    loading.set(this, { found, cancel });
    try {
      return load.call(this, path, ...rest);
    } finally {
      cancel();
      loading.delete(this);
    }
  };

  methods._compile = function (source, ...rest) {
    const { found, cancel } = loading.get(this) ?? {};
    cancel?.();
    // A file that was reached by `import` has been read already.
    return compile.call(
      this,
      found && isOriginal(source, found) ? found.rewritten : source,
      ...rest,
    );
  };
}
