/** Runs Cargo for wasm. CARGO and RUSTC choose the tools, and RUSTFLAGS adds to our flags. */
const { spawnSync } = require("node:child_process");
const { existsSync, realpathSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { ROOT } = require("./sources");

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

/** A command that fails has said why. Its output is pages of JSON, which an error would quote. */
function outputOf(command, args, env) {
  const { error, status, stdout } = spawnSync(command, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
  return stdout.trim();
}

/** Rust embeds the path of each source file that can panic. Later flags win over earlier ones. */
function remappings({ packages, target_directory }) {
  const downloads = packages
    .filter(({ source }) => source)
    .map(({ manifest_path }) => dirname(dirname(manifest_path)));
  const standardLibrary = join(outputOf(RUSTC, ["--print=sysroot"]), "lib/rustlib/src/rust");
  const names = new Map([
    [ROOT, "swc-plugin-wrong"],
    [target_directory, "target"],
    [standardLibrary, "rust"],
    ...(existsSync(standardLibrary) ? [[realpathSync(standardLibrary), "rust"]] : []),
    ...downloads.map((folder) => [folder, "crates"]),
  ]);
  return [...names].map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
}

/** Compiles the crate for one line of @swc/core, and returns the path of the wasm. */
function compile(line, cargoArgs, rustcArgs = []) {
  const metadata = outputOf(CARGO, [
    "metadata",
    "--locked",
    "--all-features",
    "--format-version=1",
  ]);
  const flags = [
    ...COMPILER_FLAGS,
    ...remappings(JSON.parse(metadata)),
    ...(RUSTFLAGS.match(/\S+/g) ?? []),
  ];
  const args = [
    ...[
      "rustc",
      "--lib",
      "--locked",
      `--target=${TARGET}`,
      "--message-format=json-render-diagnostics",
    ],
    ...["--no-default-features", `--features=swc-${line.replace(".", "-")}`],
    "--release",
    ...cargoArgs,
    "--",
    ...rustcArgs,
    ...LINKER_FLAGS.map((flag) => `-Clink-arg=${flag}`),
  ];
  // Unlike RUSTFLAGS, the encoded form allows a space in a path.
  const messages = outputOf(CARGO, args, { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") });
  return messages
    .split("\n")
    .flatMap((message) => JSON.parse(message).filenames ?? [])
    .findLast((file) => file.endsWith(".wasm"));
}

module.exports = { compile };
