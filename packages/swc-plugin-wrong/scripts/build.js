/**
 * Builds a wasm for each line of @swc/core. It needs `rustup target add wasm32-wasip1`.
 * CARGO and RUSTC choose the tools, RUSTFLAGS adds to our flags, and arguments go to Cargo.
 */
const { execFileSync } = require("node:child_process");
const { existsSync, readFileSync, realpathSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { HASH_FILE, LINES, ROOT, hashSources, wasmOf } = require("./sources");

const { CARGO = "cargo", RUSTC = "rustc", RUSTFLAGS = "" } = process.env;
const TARGET = "wasm32-wasip1";

// A newer @swc/core may send syntax that our swc_core lacks. This keeps it as an opaque node.
const COMPILER_FLAGS = ["--cfg=swc_ast_unknown"];

const LINKER_FLAGS = [
  // The AST is decoded by recursion, and the default of 1 MB runs out before the host's own stack does.
  "-zstack-size=8388608",
  // The older swc_core leaves the host's functions for the linker to import.
  "--allow-undefined",
];

const outputOf = (command, ...args) =>
  execFileSync(command, args, {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();

/** Rust embeds the path of each source file that can panic. Later flags win over earlier ones. */
function remappings({ packages, target_directory }) {
  const downloads = packages
    .filter(({ source }) => source)
    .map(({ manifest_path }) => dirname(dirname(manifest_path)));
  const standardLibrary = join(outputOf(RUSTC, "--print=sysroot"), "lib/rustlib/src/rust");
  const names = new Map([
    [ROOT, "swc-plugin-wrong"],
    [target_directory, "target"],
    [standardLibrary, "rust"],
    ...(existsSync(standardLibrary) ? [[realpathSync(standardLibrary), "rust"]] : []),
    ...downloads.map((folder) => [folder, "crates"]),
  ]);
  return [...names].map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
}

function build(line, metadata) {
  const flags = [...COMPILER_FLAGS, ...remappings(metadata), ...(RUSTFLAGS.match(/\S+/g) ?? [])];
  const args = [
    ...["rustc", "--lib", "--locked", "--release", `--target=${TARGET}`],
    ...["--no-default-features", `--features=swc-${line.replace(".", "-")}`],
    ...process.argv.slice(2),
    "--",
    ...LINKER_FLAGS.map((flag) => `-Clink-arg=${flag}`),
  ];
  // Unlike RUSTFLAGS, the encoded form allows a space in a path.
  const env = { ...process.env, CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  execFileSync(CARGO, args, { cwd: ROOT, env, stdio: "inherit" });

  const built = join(metadata.target_directory, TARGET, "release", "swc_plugin_wrong.wasm");
  writeFileSync(wasmOf(line), readFileSync(built));
}

const hash = hashSources();
const metadata = outputOf(CARGO, "metadata", "--locked", "--all-features", "--format-version=1");
for (const line of LINES) build(line, JSON.parse(metadata));
writeFileSync(HASH_FILE, `${hash}\n`);
