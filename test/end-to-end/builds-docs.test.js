// The manual quotes the examples and the tested versions as they are.
const fs = require("node:fs");
const path = require("node:path");
const { BASKET } = require("../support/example");
const { ROOT } = require("../support/install");
const COMBINATIONS = require("../versions/combinations");

const read = (...file) => fs.readFileSync(path.join(ROOT, ...file), "utf8");

describe("docs/existing-builds.md", () => {
  const page = read("docs/existing-builds.md");

  test.each(["mocha", "node-test", "vitest", "swc-cli"])("quotes examples/%s", (name) => {
    const section = page.split(/^## /m).find((each) => each.includes(`From [examples/${name}]`));
    const quotes = [...section.matchAll(/`([^`]+)`:\n\n```\w+\n([^]*?)^```$/gm)];
    for (const [, file, text] of quotes) assert(() => text === read("examples", name, file));
    assert(() => section.split(/^```\w/m).length === quotes.length + 1);

    const { scripts } = JSON.parse(read("examples", name, "package.json"));
    assert(() => section.includes(`\`${scripts.test}\``));
  });

  test("shows the message that the examples give", () => {
    assert(() => page.includes(`\`\`\`text\n${BASKET.message}\n\`\`\``));
  });
});

test("docs/install.md lists the versions that are tested", () => {
  const rows = read("docs/install.md").match(/^\| \d.*/gm);
  expect(rows.map((row) => row.match(/(?<=`)[^` ]+(?=`)|[\d.]+/g))).toEqual(
    COMBINATIONS.map(({ node, jest, babel, swc, others }) => [
      ...[node, jest, babel, swc],
      ...Object.entries(others).map((entry) => entry.join("@")),
    ]),
  );
});
