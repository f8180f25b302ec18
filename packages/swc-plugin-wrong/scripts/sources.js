/** What the wasms are built from. The build records its hash, and a test compares the two. */
const { createHash } = require("node:crypto");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "..");
const HASH_FILE = join(ROOT, "wasm", "sources.sha256");

/** The lines of @swc/core that have a wasm. */
const LINES = ["1.16", "1.15"];

const wasmOf = (line) => join(ROOT, "wasm", `swc-${line}.wasm`);

function hashSources() {
  const modules = readdirSync(join(ROOT, "src")).filter((name) => name.endsWith(".rs"));
  const files = ["Cargo.lock", "Cargo.toml", "scripts/build.js", "scripts/cargo.js"];
  const hash = createHash("sha256");
  for (const file of [...files, ...modules.sort().map((name) => `src/${name}`)]) {
    // Git may check the sources out with CRLF line ends.
    const text = readFileSync(join(ROOT, file), "utf8").replaceAll("\r\n", "\n");
    hash.update(`${file}\0${text}\0`);
  }
  return hash.digest("hex");
}

module.exports = { HASH_FILE, LINES, ROOT, hashSources, wasmOf };
