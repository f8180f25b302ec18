/** Diverts stdout or stderr, and the `console` methods that stand for it, while anybody listens. */
import { builtIn, nodeProcess } from "../shared/platform";
import { isTestResult } from "./runners/node";

export type StreamName = "stdout" | "stderr";

type Chunk = string | Uint8Array;

interface Patch {
  label: string;
  /** False when somebody has replaced what we put there. */
  isIntact(): boolean;
  undo(): void;
}

interface Diversion {
  listeners: Set<Chunk[]>;
  patches: Patch[];
  end(): void;
}

/** Under Jest and in a browser, `console` does not write to the process's streams. */
const CONSOLE_METHODS = {
  stdout: ["log", "info", "debug", "dir", "table", "count", "group", "groupEnd"],
  stderr: ["warn", "error", "trace", "assert"],
} as const;

const diversions: Partial<Record<StreamName, Diversion>> = {};

/** Starts listening, and returns the function that stops. */
export function listen(name: StreamName): () => { text: string; replaced: string[] } {
  const { listeners, patches, end } = (diversions[name] ??= divert(name));
  const chunks: Chunk[] = [];
  listeners.add(chunks);

  return () => {
    const replaced = patches.filter((patch) => !patch.isIntact()).map((patch) => patch.label);
    listeners.delete(chunks);
    if (listeners.size === 0) end();
    return { text: join(chunks), replaced };
  };
}

function divert(name: StreamName): Diversion {
  const listeners = new Set<Chunk[]>();
  const stream = nodeProcess?.[name];
  const realWrite = stream?.write.bind(stream) as (chunk: Chunk, ...rest: unknown[]) => boolean;
  const write = (chunk: Chunk, ...rest: unknown[]): boolean => {
    if (isTestResult(chunk)) return realWrite(chunk, ...rest);
    const [encoding] = rest as [BufferEncoding?];
    const isPlainText = typeof chunk === "string" && typeof encoding !== "string";
    const kept = isPlainText ? chunk : Buffer.from(chunk as string, encoding);
    for (const chunks of listeners) chunks.push(kept);
    const done = rest.at(-1);
    if (typeof done === "function") void Promise.resolve().then(() => done());
    return true;
  };

  const diverted = consoleOn(write);
  const patches = CONSOLE_METHODS[name].map((method) =>
    patch(console, method, diverted[method], `console.${method}`),
  );
  if (stream) {
    patches.push(
      patch(stream, "write", write, `process.${name}.write`),
      patch(nodeProcess!, name, stream, `process.${name}`),
    );
    nodeProcess!.on?.("exit", giveBack);
  }

  function end(): void {
    for (const patch of patches) patch.undo();
    diversions[name] = undefined;
    nodeProcess?.off?.("exit", giveBack);
  }

  /** Some runners do not say when a test ends, so a block that hangs swallows their whole report. */
  function giveBack(): void {
    const [oldest = []] = listeners;
    end();
    realWrite(join(oldest));
  }

  return { listeners, patches, end };
}

function consoleOn(write: (text: string) => boolean): Record<string, unknown> {
  const Console = builtIn("console")?.Console;
  if (Console) {
    const stdout = { write } as NodeJS.WritableStream;
    return new Console({ stdout, ignoreErrors: false, colorMode: false }) as never;
  }
  const log = (...args: unknown[]): void => {
    const words = args[0] === "%s" ? args.slice(1) : args;
    write(`${words.map(String).join(" ")}\n`);
  };
  return { ...console, log, info: log, debug: log, warn: log, error: log };
}

function patch(owner: object, key: string, value: unknown, label: string): Patch {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, writable: true, configurable: true });
  return {
    label,
    isIntact: () => Reflect.get(owner, key) === value,
    undo() {
      if (before) Object.defineProperty(owner, key, before);
      else Reflect.deleteProperty(owner, key);
    },
  };
}

/** A character may be split between two chunks of bytes. */
function join(chunks: Chunk[]): string {
  if (chunks.every((chunk) => typeof chunk === "string")) return chunks.join("");
  return Buffer.concat(chunks.map((chunk) => Buffer.from(chunk as string))).toString();
}
