// npm run bench [-- NAME...]. Runs each file of ./cases in its own process, under a cap on memory
// and time, and prints its figures. Exits 1 when one is over its limit.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { install } = require("../test/support/install");

const HEAP_MB = 2048;
const SECONDS = 1200;

const all = fs.readdirSync(path.join(__dirname, "cases")).map((file) => path.basename(file, ".js"));
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are ${all.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}`);
const env = { ...process.env, TEST_INSTALL: install() };

for (const name of asked.length > 0 ? asked : all) {
  console.log(`\n${name}`);
  const start = Date.now();
  const { status, error } = spawnSync(
    process.execPath,
    ["--expose-gc", `--max-old-space-size=${HEAP_MB}`, path.join(__dirname, "cases", `${name}.js`)],
    { env, stdio: "inherit", timeout: SECONDS * 1000 },
  );
  if (error) console.log(`  stopped: ${error.message}`);
  console.log(`  took ${Math.round((Date.now() - start) / 1000)} s`);
  if (status !== 0) process.exitCode = 1;
}
