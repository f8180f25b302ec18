const { readFileSync } = require("node:fs");
const { HASH_FILE, LINES, hashSources, wasmOf } = require("../scripts/sources");

const MACHINE_PATH =
  /\/(?:home|Users|root|usr|opt|tmp|var|work)\/[\w.-]+|[A-Z]:\\\w+\\|\.cargo|\.rustup|registry[\\/]src/g;

test("the wasms are built from today's sources (if not: npm run build:wasm)", () => {
  expect(readFileSync(HASH_FILE, "utf8").trim()).toBe(hashSources());
});

test.each(LINES)("the wasm for @swc/core %s holds no path of the machine that built it", (line) => {
  const bytes = readFileSync(wasmOf(line), "latin1");
  expect(bytes.slice(0, 4)).toBe("\0asm");
  expect(bytes.match(MACHINE_PATH)).toBeNull();
});
