// Jest's global set-up. Unpacks the real tarballs outside the checkout, and links in the
// third-party packages that `npm ci` installed, so that the tests need no network.
// To test against another install, such as one with other versions, name it in TEST_INSTALL.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "../..");

/** Packs the three packages into a folder, and returns `{ name, tarball }` for each. */
function pack(folder) {
  const args = ["pack", "--workspaces", "--json", "--ignore-scripts", "--pack-destination", folder];
  const packed = JSON.parse(execFileSync("npm", args, { cwd: ROOT, encoding: "utf8" }));
  return packed.map(({ name, filename }) => ({ name, tarball: path.join(folder, filename) }));
}

function install() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "wrong-test-")));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  const modules = path.join(folder, "node_modules");

  for (const { name, tarball } of pack(folder)) {
    const target = path.join(modules, name);
    fs.mkdirSync(target, { recursive: true });
    execFileSync("tar", ["-xzf", tarball, "-C", target, "--strip-components=1"]);
    const nested = path.join(ROOT, "packages", name, "node_modules");
    if (fs.existsSync(nested))
      fs.symlinkSync(nested, path.join(target, "node_modules"), "junction");
  }
  for (const name of fs.readdirSync(path.join(ROOT, "node_modules"))) {
    const link = path.join(modules, name);
    const isWanted = !fs.existsSync(link) && (name === ".bin" || !name.startsWith("."));
    if (isWanted) fs.symlinkSync(path.join(ROOT, "node_modules", name), link, "junction");
  }
  return folder;
}

module.exports = () => {
  process.env.TEST_INSTALL ??= install();
};
Object.assign(module.exports, { install, pack, ROOT });
