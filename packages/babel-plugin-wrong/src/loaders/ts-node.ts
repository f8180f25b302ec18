/**
 * ts-node checks the types of what it compiles, and rewritten claims would not pass. So it is given
 * the user's text to check, and then the rewritten text to compile with its complaints ignored.
 * `compileRewritten` would add a line for `@ts-nocheck`, and ts-node maps stacks by its own last output.
 */

interface Service {
  options: { transpileOnly?: boolean };
  compile(code: string, path: string, ...rest: unknown[]): string;
  getTypeInfo(code: string, path: string, position: number): unknown;
  /** Not documented. */
  addDiagnosticFilter(filter: object): void;
}

const INSTANCE = Symbol.for("ts-node.register.instance");

const adapted = new WeakSet<Service>();

/** Does nothing unless ts-node is registered in this thread. It may be registered after us. */
export function adaptTsNode(
  textsOf: (path: string) => { original: string; rewritten: string } | undefined,
): void {
  const service = Reflect.get(process, INSTANCE) as Service | undefined;
  if (!service || service.options.transpileOnly || adapted.has(service)) return;
  adapted.add(service);

  let isIgnoring = false;
  // ts-node looks each error's code up in this list.
  const diagnosticsIgnored = { indexOf: (): number => (isIgnoring ? 0 : -1) };
  service.addDiagnosticFilter({
    appliesToAllFiles: true,
    filenamesAbsolute: [],
    diagnosticsIgnored,
  });

  const { compile } = service;
  service.compile = (code, path, ...rest) => {
    const found = textsOf(path);
    if (code !== found?.rewritten) return compile(code, path, ...rest);
    compile(found.original, path, ...rest);
    isIgnoring = true;
    try {
      return compile(code, path, ...rest);
    } finally {
      isIgnoring = false;
      // This puts the user's text back, for checking the files that import this one.
      service.getTypeInfo(found.original, path, 0);
    }
  };
}
