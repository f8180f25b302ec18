// The property tests, on a seed that is new for each change to the plugin or the runtime.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/install");

/** It comes from the source, so that two runs on one commit give one verdict. */
function seedOfSource() {
  const folder = join(ROOT, "packages/babel-plugin-wrong/src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  const hash = createHash("sha1");
  for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  return hash.digest().readUInt32BE() >>> 1;
}

/** Prints the seed, and returns the faults. */
function checkProperties() {
  const SEED = process.env.SEED ?? String(seedOfSource());
  const again = `SEED=${SEED} npx jest --selectProjects properties`;
  console.log(`Property tests, with the seed of this source: ${again}`);
  const { status } = spawnSync(
    process.execPath,
    [require.resolve("jest/bin/jest"), "--selectProjects", "properties"],
    {
      cwd: ROOT,
      env: { ...process.env, SEED },
      stdio: "inherit",
    },
  );
  return status === 0 ? [] : [`A property test failed. To see it again: ${again}`];
}

module.exports = { checkProperties };
