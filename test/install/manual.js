// Does what docs/install.md says, word for word but for the version in a tarball's name.
const fs = require("node:fs");
const path = require("node:path");
const { version } = require("../../lerna.json");
const { mustRun } = require("../support/outside");

const sections = fs
  .readFileSync(path.join(__dirname, "../../docs/install.md"), "utf8")
  .split(/^## /m);

function blockOf(heading, language) {
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  const block = section?.split(`\`\`\`${language}\n`)[1]?.split("```")[0];
  if (!block) throw new Error(`docs/install.md has no ${language} block under "${heading}".`);
  return block.replace(/\d+\.\d+\.\d+(?=\.tgz)/g, version);
}

const follow = (heading, folder, env) =>
  mustRun("sh", ["-ec", blockOf(heading, "sh")], folder, env);

module.exports = { blockOf, follow };
