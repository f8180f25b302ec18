/**
 * Runs the Rust's unit tests as wasm, under Node. They share the build's compiled dependencies,
 * which a native `cargo test` would compile once more. Arguments go to Cargo.
 */
const { readFileSync } = require("node:fs");
const { setFlagsFromString } = require("node:v8");
const { WASI } = require("node:wasi");
const { compile } = require("./cargo");
const { LINES } = require("./sources");

// Debian's toolchain has no start-up code for wasm, so the tests' `main` is called directly.
const AS_TESTS = ["--test", "-Zpanic-abort-tests", "-Clink-arg=--no-entry"];

const file = compile(LINES[0], process.argv.slice(2), AS_TESTS);

/** Stands for the functions that SWC gives a plugin. */
const host = new Proxy(
  {},
  {
    get: (_, name) => () => {
      throw new Error(`A unit test called ${name}, which only SWC provides.`);
    },
  },
);

// Node 20 crashes when a fast call to WASI follows a growth of the memory.
setFlagsFromString("--no-turbo-fast-api-calls");

const wasi = new WASI({ version: "preview1" });
const compiled = new WebAssembly.Module(readFileSync(file));
const { exports: tests } = new WebAssembly.Instance(compiled, {
  ...wasi.getImportObject(),
  env: host,
});
wasi.initialize({ exports: { memory: tests.memory } });
process.exitCode = tests.__main_void();
