// Installs the tarballs with one combination of versions, and runs ./jest.config.js against it.
// ./index.js forks it as `check.js INDEX TARBALL...`, and is sent the versions that were installed.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { devDependencies } = require("../../package.json");
const { ROOT } = require("../support/install");
const { installNode, mustRun, npmInstall, temporaryFolder } = require("../support/outside");

const [index, ...tarballs] = process.argv.slice(2);
const { node, jest, babel, swc, inFull, others } = require("./combinations")[index];
const hasBabelTests = inFull.includes("wrong-jest");

/** Jest's own packages pin one another, but the presets' babel-jest would float to the newest. */
const PACKAGES = [
  ...["jest", "babel-jest", "jest-environment-jsdom"].map((name) => `${name}@${jest}`),
  `@babel/core@${babel}`,
  ...(hasBabelTests ? ["env", "typescript"] : []).map(
    (name) => `@babel/preset-${name}@${babel[0]}`,
  ),
  `@swc/core@${swc}`,
  "@swc/jest",
  ...Object.entries(others).map(([name, version]) => `${name}@${version}`),
  // The cases import these, and Vitest and webpack would put other versions in their place.
  ...["chai", "commander"].map((name) => `${name}@${devDependencies[name]}`),
];

/** The libraries that the tests import are the same for every combination. */
function linkLibraries(modules) {
  for (const name of Object.keys(devDependencies)) {
    const link = path.join(modules, name);
    if (fs.existsSync(link)) continue;
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules", name), link, "junction");
  }
}

const folder = temporaryFolder();
const env = installNode(path.join(folder, "node"), node);
const install = npmInstall(path.join(folder, "install"), [...tarballs, ...PACKAGES], env);
const modules = path.join(install, "node_modules");
linkLibraries(modules);

const versionOf = (name) => require(path.join(modules, name, "package.json")).version;
process.send({
  node: mustRun("node", ["--print", "process.versions.node"], install, env).trim(),
  jest: versionOf("jest"),
  babel: versionOf("@babel/core"),
  swc: versionOf("@swc/core"),
  others: Object.keys(others)
    .map((name) => `${name}@${versionOf(name)}`)
    .join(" "),
});

const args = [
  ...[require.resolve("jest/bin/jest"), "--config", require.resolve("./jest.config")],
  ...["--runInBand", "--verbose=false"],
  ...(hasBabelTests ? [] : ["--testPathIgnorePatterns=babel\\.test"]),
];
const { status } = spawnSync("node", args, {
  cwd: ROOT,
  env: {
    ...process.env,
    ...env,
    TEST_INSTALL: install,
    TEST_PRESETS: inFull.join(),
    TEST_COMBINATION: index,
    TEST_TARBALLS: path.dirname(tarballs[0]),
  },
  stdio: "inherit",
  timeout: 900_000,
});
process.exitCode = status ?? 1;
