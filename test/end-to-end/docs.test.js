// The manual's examples are run. A `js` block that a `text` block follows must fail with that text,
// or print it. Any other that makes an assertion must pass.
const fs = require("node:fs");
const path = require("node:path");
const { draw, PICTURE } = require("../../scripts/picture");
const { ROOT } = require("../support/install");
const { Project } = require("../support/project");

/** These pages quote whole projects and runs, and each has a test of its own. */
const TESTED_ELSEWHERE = ["existing-builds.md", "formats.md", "spec.md"];

const ALL_PAGES = [
  "README.md",
  ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const read = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

const IMPORT =
  'import { capturing, closeTo, config, contains, d, equal, eventually, matches, registerFormatter, rescuing, softly } from "wrong-jest";';

const examples = ALL_PAGES.filter((page) => !TESTED_ELSEWHERE.includes(path.basename(page)))
  .flatMap((page) =>
    [...read(page).matchAll(/^```js\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm)].map(
      ([, code, text = ""], index) => ({ name: `${page} ${index + 1}`, code, text }),
    ),
  )
  .filter(({ code, text }) => text || /\b(?:assert|deny|eventually)\(/.test(code));

test("every example gives the text that it shows", () => {
  const files = examples.map(({ name, code }, index) => [
    `${index}/example.test.js`,
    `${IMPORT}\ntest("${name}", async () => { const printed = await capturing(async () => {\n${code}});
      if (printed) throw new Error(printed); });`,
  ]);
  const { tests } = new Project(Object.fromEntries(files), { preset: "wrong-jest" }).results([
    "-i",
  ]);
  expect(examples.length).toBeGreaterThan(15);
  expect(examples.map(({ name }) => [name, tests[name].message])).toEqual(
    examples.map(({ name, text }) => [name, text]),
  );
});

test("the README's two columns are the messages of their first lines", () => {
  const rows = read("README.md")
    .match(/^.*│.*$/gm)
    .map((row) => row.split(/ *│ ?/));
  const columns = [0, 1].map((side) => rows.map((row) => row[side]));
  const cases = columns.map(([code], side) => `test("${side}", () => { ${code} });`);
  const file = `const users = [{ age: 31 }, { age: 17 }];\n${cases.join("\n")}`;
  const { tests } = new Project({ "a.test.js": file }, { preset: "wrong-jest" }).results();
  expect([tests[0].message, tests[1].message]).toEqual(
    columns.map(([, ...lines]) => lines.join("\n").trimEnd()),
  );
});

test("every link leads to a file", () => {
  const links = ALL_PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, to]) =>
      path.join(ROOT, page, "..", to),
    ),
  );
  assert(() => links.length > 15 && links.every((link) => fs.existsSync(link)));
});

test("the picture is of today's output (node scripts/picture.js redraws it)", () => {
  expect(fs.readFileSync(PICTURE, "utf8")).toBe(draw());
});

test("the demo exits 0, because its tests fail as they should", () => {
  const { status, stderr } = new Project({}).node([path.join(ROOT, "examples/gallery/demo.js")]);
  assert(() => status === 0 && stderr.includes("due is 42"));
  assert(() => /Received: false\s+where\s+on call/.test(stderr));
});
