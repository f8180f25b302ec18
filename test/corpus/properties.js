// The property tests, on a seed that no earlier run has tried.
const { spawnSync } = require("node:child_process");
const { randomInt } = require("node:crypto");
const { ROOT } = require("../support/install");

/** Prints the seed, and returns the faults. */
function checkProperties() {
  const SEED = process.env.SEED ?? String(randomInt(2 ** 31));
  const again = `SEED=${SEED} npx jest --selectProjects properties`;
  console.log(`Property tests, with a fresh seed: ${again}`);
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
