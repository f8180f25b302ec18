// Installs as the manual says, word for word but for the version in a tarball's name.
const { version } = require("../../lerna.json");
const { blockUnder, sectionOf } = require("../support/manual");
const { mustRun } = require("../support/outside");

function blockOf(heading, language) {
  const page = sectionOf("getting-started.md", heading) ? "getting-started.md" : "install.md";
  return blockUnder(page, heading, language).replace(/\d+\.\d+\.\d+(?=\.tgz)/g, version);
}

const follow = (heading, folder, env) =>
  mustRun("sh", ["-ec", blockOf(heading, "sh")], folder, env);

module.exports = { blockOf, follow };
