// Runs the project's own tests with `explain_expect` off and on, and compares what must not change.
// Arguments go to Jest, so `--selectProjects runtime` makes a short run.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./support/install");
const { temporaryFolder } = require("./support/outside");

/** Returns the facts of one run, each under a name that says what it is about. */
function observe(setting) {
  const folder = temporaryFolder();
  const inFolder = (name) => path.join(folder, name);
  const read = (name) => JSON.parse(fs.readFileSync(inFolder(name), "utf8"));
  const args = [
    ...["--ci", "--json", `--outputFile=${inFolder("results.json")}`],
    `--cacheDirectory=${inFolder("cache")}`,
    // The packages hold the code of the setting itself, so only the tests and their helpers count.
    "--coveragePathIgnorePatterns=/dist/",
    ...["--coverage", "--coverageReporters=json", `--coverageDirectory=${folder}`],
    // Jest makes a list of an option only if it is given twice.
    ...["test", "packages"].map((folder) => `--forceCoverageMatch=**/${folder}/**/*.test.js`),
    ...process.argv.slice(2),
  ];
  const env = { ...process.env, WRONG_EXPLAIN_EXPECT: setting };
  spawnSync(process.execPath, [require.resolve("jest/bin/jest"), ...args], {
    cwd: ROOT,
    env,
    stdio: "ignore",
  });

  const { testResults, snapshot, numFailedTests, numTotalTests } = read("results.json");
  const facts = new Map([["snapshots", snapshot]]);
  for (const { name, status, assertionResults } of testResults) {
    facts.set(name, status);
    assertionResults.forEach(({ fullName, status, numPassingAsserts }, at) => {
      facts.set(`${name}: ${at}: ${fullName}`, { status, numPassingAsserts });
    });
  }
  const covered = Object.entries(read("coverage-final.json"));
  for (const [name, { s, f, b }] of covered) {
    const reached = (counts) => Object.values(counts).flat().map(Boolean);
    facts.set(`coverage of ${name}`, [s, f, b].map(reached));
  }
  const rewritten = rewrittenIn(inFolder("cache"));
  console.log(
    `explain_expect=${setting}: ${numTotalTests} tests, ${numFailedTests} failed; ` +
      `coverage of ${covered.length} files; ${rewritten} calls of expect rewritten`,
  );
  return { facts, rewritten };
}

/** A test may quote the hook's name, so only the difference between two runs means anything. */
const rewrittenIn = (cache) =>
  fs
    .readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".map"))
    .map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), "utf8"))
    .reduce((count, text) => count + text.split("globalThis.$wrongExpect?.(").length - 1, 0);

const [off, on] = ["0", "1"].map(observe);
const names = new Set([...off.facts.keys(), ...on.facts.keys()]);
const faults = [...names].flatMap((name) => {
  const [before, after] = [off, on].map(({ facts }) => JSON.stringify(facts.get(name)));
  return before === after ? [] : `${name}\n  off: ${before}\n  on:  ${after}`;
});
if (on.rewritten <= off.rewritten) faults.push("The setting rewrote nothing.");
for (const fault of faults) console.error(fault);
console.log(faults.length === 0 ? "No differences." : `Differences: ${faults.length}.`);
process.exitCode = faults.length === 0 ? 0 : 1;
