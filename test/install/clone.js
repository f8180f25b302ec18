// Jest's global set-up. Commits the working tree to a new repository, and follows the manual to
// make the tarballs from it. Projects are made in a folder with no node_modules above it.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/install");
const { mustRun, temporaryFolder } = require("../support/outside");
const { follow } = require("./manual");

function commitWorkingTree(clone) {
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const file of mustRun("git", list, ROOT).split("\0").filter(Boolean)) {
    const source = path.join(ROOT, file);
    if (fs.existsSync(source)) fs.cpSync(source, path.join(clone, file));
  }
  const git = (...args) => mustRun("git", args, clone);
  git("init", "--initial-branch=main");
  git("config", "user.name", "Test");
  git("config", "user.email", "test@example.com");
  git("config", "commit.gpgSign", "false");
  git("add", "--all");
  git("commit", "--message=The working tree");
}

module.exports = () => {
  const folder = temporaryFolder();
  process.env.TEST_INSTALL = folder;
  process.env.CLONE = path.join(folder, "clone");
  commitWorkingTree(process.env.CLONE);
  follow("Make the tarballs", folder);
};
