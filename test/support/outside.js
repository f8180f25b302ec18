// Real installs from the registry, in folders outside the checkout.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

/** A folder that lasts until this process ends. */
function temporaryFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "wrong-test-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns what the command printed, or throws it. */
function mustRun(command, args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status === 0) return stdout;
  const output = error?.message ?? (stdout + stderr).slice(-6000);
  throw new Error(`${[command, ...args].join(" ")} failed in ${cwd}:\n${output}`);
}

/** Installs packages, named as on npm's command line, into a folder of their own. */
function npmInstall(folder, args, env) {
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "package.json"), '{ "private": true }');
  mustRun("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...args], folder, env);
  return folder;
}

/** Installs a version of Node, and returns an environment in which `node` is that one. */
function installNode(folder, version) {
  const bin = path.join(npmInstall(folder, [`node@${version}`]), "node_modules/.bin");
  return { PATH: bin + path.delimiter + process.env.PATH };
}

module.exports = { installNode, mustRun, npmInstall, temporaryFolder };
