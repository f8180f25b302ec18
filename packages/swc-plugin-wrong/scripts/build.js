/**
 * Builds a wasm for each line of @swc/core. It needs `rustup target add wasm32-wasip1`.
 * Arguments go to Cargo.
 */
const { readFileSync, writeFileSync } = require("node:fs");
const { compile } = require("./cargo");
const { HASH_FILE, LINES, hashSources, wasmOf } = require("./sources");

const hash = hashSources();
for (const line of LINES) {
  writeFileSync(wasmOf(line), readFileSync(compile(line, process.argv.slice(2))));
}
writeFileSync(HASH_FILE, `${hash}\n`);
