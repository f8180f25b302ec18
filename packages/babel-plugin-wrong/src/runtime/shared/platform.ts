/** Node's modules, where there are any. Asking at run time keeps them out of a browser bundle. */

interface BuiltIns {
  async_hooks: typeof import("node:async_hooks");
  buffer: typeof import("node:buffer");
  console: typeof import("node:console");
  fs: typeof import("node:fs");
  path: typeof import("node:path");
  perf_hooks: typeof import("node:perf_hooks");
  "timers/promises": typeof import("node:timers/promises");
  util: typeof import("node:util");
  vm: typeof import("node:vm");
}

export const nodeProcess: NodeJS.Process | undefined = globalThis.process;

/** The environment's variables, where there are any and they may be read. Deno asks for permission. */
export function environment(): NodeJS.ProcessEnv | undefined {
  try {
    return Object.keys(nodeProcess!.env) && nodeProcess!.env;
  } catch {
    return undefined;
  }
}

export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] | undefined {
  return nodeProcess?.getBuiltinModule?.(name) as BuiltIns[Name] | undefined;
}

export const nodeUtil = builtIn("util");

/** Outside Node a proxy cannot be told from its target. */
export const isProxy: (value: unknown) => boolean = nodeUtil?.types.isProxy ?? (() => false);

export const isObject = (value: unknown): value is object =>
  typeof value === "object" ? value !== null : typeof value === "function";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
  } catch {
    return false; // A revoked or strict proxy.
  }
}
