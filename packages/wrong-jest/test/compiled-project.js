// A project in a temporary folder, compiled by a preset's transformer or by tsc, and run in this process.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { writeFiles } = require("../../../test/support/write-files");

const TRANSFORMERS = ["babel", "swc"];
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "wrong-compiled-")));
afterAll(() => fs.rmSync(folder, { recursive: true }));

/** It is never removed: SWC keeps the first cache folder that a process gives it, for later test files too. */
const CACHE = path.join(os.tmpdir(), "wrong-compiled-cache");

/** Stands in for any JSX runtime, and tells which was called. */
const runtime = (name) => {
  const jsx = (type) => `${name} ${type}`;
  return { jsx, jsxs: jsx, Fragment: "fragment" };
};

class CompiledProject {
  /** An object is written as JSON. */
  constructor(files) {
    this.root = fs.mkdtempSync(path.join(folder, "project-"));
    this.write(files);
  }

  write(files) {
    writeFiles(this.root, files);
    return this;
  }

  path(name) {
    return path.join(this.root, name);
  }

  /** Calls a method of a new transformer, as Jest does for a file in its sandbox. */
  call(compiler, method, name) {
    const file = path.resolve(this.root, name);
    const transformer = require(`../dist/transform/${compiler}`).createTransformer();
    return transformer[method](fs.readFileSync(file, "utf8"), file, {
      config: { cwd: this.root, rootDir: this.root, cacheDirectory: CACHE },
      configString: "",
      collectCoverage: false,
      supportsDynamicImport: false,
      supportsStaticESM: false,
    });
  }

  /** Returns what the file and its imports gave to `log`. */
  run(compiler, name) {
    const compile =
      compiler === "tsc" ? this.#tsc() : (file) => this.call(compiler, "process", file).code;
    const logged = [];
    const modules = new Map();
    const load = (file) => {
      if (modules.has(file)) return modules.get(file).exports;
      const module = { exports: {} };
      modules.set(file, module);
      const find = (to) =>
        to.startsWith(".")
          ? load(path.resolve(file, "..", to + path.extname(file)))
          : runtime(path.dirname(to));
      const body = new Function("module", "exports", "require", "log", compile(file));
      body.call(module.exports, module, module.exports, find, (...all) => logged.push(...all));
      return module.exports;
    };
    load(this.path(name));
    return logged;
  }

  /** The whole program, so that tsc knows what each import is. */
  #tsc() {
    const ts = require("typescript");
    const { config } = ts.readConfigFile(this.path("tsconfig.json"), ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, this.root);
    const program = ts.createProgram(fileNames, {
      module: ts.ModuleKind.CommonJS,
      ...options,
      lib: ["lib.es5.d.ts", "lib.es2015.promise.d.ts"],
      types: [],
      outDir: this.path("out"),
    });
    return (file) => {
      let code;
      program.emit(program.getSourceFile(file), (_, text) => (code = text));
      return code;
    };
  }
}

module.exports = { CompiledProject, TRANSFORMERS };
