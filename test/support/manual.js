// The pages of the manual, and the blocks of code in them.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./install");

const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

/** The text between a heading of docs/`page` and the next one. */
function sectionOf(page, heading) {
  const sections = read(`docs/${page}`).split(/^##+ /m);
  return sections.find((each) => each.startsWith(`${heading}\n`));
}

/** The first block in `language` under a heading of docs/`page`. */
function blockUnder(page, heading, language) {
  const block = sectionOf(page, heading)?.split(`\`\`\`${language}\n`)[1]?.split("```")[0];
  if (!block) throw new Error(`docs/${page} has no ${language} block under "${heading}".`);
  return block;
}

module.exports = { blockUnder, read, sectionOf };
