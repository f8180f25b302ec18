// Shows the gallery, and exits 0 when each of its tests fails with a full report.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "wrong-demo-"));
const file = path.join(folder, "results.json");
const args = [require.resolve("jest/bin/jest"), "--json", `--outputFile=${file}`];
spawnSync(process.execPath, [...args, ...process.argv.slice(2)], {
  cwd: __dirname,
  stdio: "inherit",
});

const { testResults } = JSON.parse(fs.readFileSync(file, "utf8"));
fs.rmSync(folder, { recursive: true });

const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
const hasReport = ({ failureMessages: [message = ""] }) =>
  /, but|Cannot judge|^where$/m.test(message) && !message.includes("To see the parts");
const faulty = tests.filter((test) => test.status !== "pending" && !hasReport(test));

if (tests.length === 0 || faulty.length > 0) {
  console.error("\nThe demo is broken.", ...faulty.map(({ title }) => `\n  No report: ${title}`));
  process.exitCode = 1;
} else {
  console.error("\nEach of these tests fails on purpose. They are in examples/gallery.");
}
