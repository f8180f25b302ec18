// Runs ./check.js for each combination of versions, one on each core.
// To run only some, give their numbers: npm run test:versions -- 1 5
const { fork } = require("node:child_process");
const { once } = require("node:events");
const os = require("node:os");
const { pack } = require("../support/install");
const { temporaryFolder } = require("../support/outside");
const COMBINATIONS = require("./combinations");

const given = process.argv.slice(2).map(Number);
const numbers = given.length > 0 ? given : COMBINATIONS.map((_, index) => index + 1);
if (!numbers.every((number) => COMBINATIONS[number - 1])) {
  console.error(`Give numbers from 1 to ${COMBINATIONS.length}, or none to run every combination.`);
  process.exit(2);
}

const tarballs = pack(temporaryFolder()).map(({ tarball }) => tarball);

/** Prints the output in one piece, so that those of two combinations do not mix. */
async function check(number) {
  const start = Date.now();
  const child = fork(require.resolve("./check"), [number - 1, ...tarballs], { silent: true });
  const output = [];
  let versions = {};
  child.on("message", (message) => (versions = message));
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (all) => output.push(all));
  const [status] = await once(child, "close");
  console.log(`Combination ${number}:`, versions, `\n${Buffer.concat(output)}`);
  if (status !== 0) process.exitCode = 1;
  const seconds = Math.round((Date.now() - start) / 1000);
  return { ...versions, seconds, result: status === 0 ? "passed" : "FAILED" };
}

const results = {};
const waiting = numbers.values();
const lanes = Array.from({ length: os.availableParallelism() }, async () => {
  for (const number of waiting) results[number] = await check(number);
});
Promise.all(lanes).then(() => console.table(results));
