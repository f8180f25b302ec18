/**
 * Runs the Rust's unit tests as wasm, under Node. They share the build's compiled dependencies,
 * which a native `cargo test` would compile once more. Arguments go to Cargo.
 */
const { readFileSync } = require("node:fs");
const { WASI } = require("node:wasi");
const { compile } = require("./cargo");
const { LINES } = require("./sources");

// The bench profile is the release profile with a test harness. The build's panics abort, so these must.
const file = compile(LINES[0], [
  "--profile=bench",
  "-Zpanic-abort-tests",
  ...process.argv.slice(2),
]);

const wasi = new WASI({
  version: "preview1",
  args: [file, "-Zunstable-options", "--force-run-in-process", "--nocapture"],
  env: { RUSTC_BOOTSTRAP: "1" },
});

/** Stands for the functions that SWC gives a plugin. */
const host = new Proxy(
  {},
  {
    get: (_, name) => () => {
      throw new Error(`A unit test called ${name}, which only SWC provides.`);
    },
  },
);

const compiled = new WebAssembly.Module(readFileSync(file));
process.exitCode = wasi.start(
  new WebAssembly.Instance(compiled, { ...wasi.getImportObject(), env: host }),
);
