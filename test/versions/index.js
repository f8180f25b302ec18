// Installs the tarballs with each combination of versions, and runs ./jest.config.js against it.
// To run only some, give their numbers: npm run test:versions -- 1 5
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pack, ROOT } = require("../support/install");
const { installNode, mustRun, npmInstall, temporaryFolder } = require("../support/outside");
const COMBINATIONS = require("./combinations");

/** Jest's own packages pin one another, but the presets' babel-jest would float to the newest. */
const packagesOf = ({ jest, babel, swc }) => [
  `jest@${jest}`,
  `babel-jest@${jest}`,
  `jest-environment-jsdom@${jest}`,
  `@babel/core@${babel}`,
  `@babel/preset-env@${babel[0]}`,
  `@babel/preset-typescript@${babel[0]}`,
  `@swc/core@${swc}`,
  "@swc/jest",
  "react",
];

function check(combination, folder, tarballs) {
  const env = installNode(path.join(folder, "node"), combination.node);
  const install = path.join(folder, "install");
  npmInstall(install, [...tarballs, ...packagesOf(combination)], env);

  const versionOf = (name) =>
    require(path.join(install, "node_modules", name, "package.json")).version;
  const versions = {
    node: mustRun("node", ["--print", "process.versions.node"], install, env).trim(),
    jest: versionOf("jest"),
    babel: versionOf("@babel/core"),
    swc: versionOf("@swc/core"),
  };
  console.log(versions);
  const args = [require.resolve("jest/bin/jest"), "--config", require.resolve("./jest.config")];
  const { status } = spawnSync("node", [...args, "--runInBand", "--verbose=false"], {
    cwd: ROOT,
    env: { ...process.env, ...env, TEST_INSTALL: install },
    stdio: "inherit",
    timeout: 600_000,
  });
  fs.rmSync(folder, { recursive: true });
  return { ...versions, result: status === 0 ? "passed" : "FAILED" };
}

const given = process.argv.slice(2).map(Number);
const numbers = given.length > 0 ? given : COMBINATIONS.map((_, index) => index + 1);
if (!numbers.every((number) => COMBINATIONS[number - 1])) {
  console.error(`Give numbers from 1 to ${COMBINATIONS.length}, or none to run every combination.`);
  process.exit(2);
}

const folder = temporaryFolder();
const tarballs = pack(folder).map(({ tarball }) => tarball);
const results = numbers.map((number) => [
  number,
  check(COMBINATIONS[number - 1], path.join(folder, `${number}`), tarballs),
]);
console.table(Object.fromEntries(results));
process.exitCode = results.every(([, { result }]) => result === "passed") ? 0 : 1;
