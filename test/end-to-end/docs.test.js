// The manual's examples are run. A `js` block that a `text` block follows must fail with that text,
// or print it. Any other that makes an assertion must pass.
const fs = require("node:fs");
const path = require("node:path");
const { draw, PICTURE } = require("../../scripts/picture");
const { ROOT } = require("../support/install");
const { read } = require("../support/manual");
const { Project } = require("../support/project");

/** These pages quote whole projects and runs, and each has a test of its own. */
const TESTED_ELSEWHERE = ["existing-builds.md", "formats.md", "spec.md"];

const ALL_PAGES = [
  "README.md",
  ...fs.readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`),
  ...fs.readdirSync(path.join(ROOT, "packages")).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith(".md"));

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
  expect(examples.length).toBeGreaterThan(10);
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

/** The anchors that GitHub gives the headings of a page. */
const anchorsOf = (page) =>
  read(page)
    .replace(/^```[^]*?^```/gm, "")
    .match(/(?<=^#+ ).+/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test("every link leads to a file, and to a heading in it", () => {
  const links = ALL_PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, to, anchor]) => ({
      page,
      to: to ? path.join(page, "..", to) : page,
      anchor,
    })),
  );
  const isBroken = ({ to, anchor }) =>
    !fs.existsSync(path.join(ROOT, to)) || (anchor && !anchorsOf(to).includes(anchor));
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter(isBroken)).toEqual([]);
});

test("the README lists every page", () => {
  const pages = ALL_PAGES.filter((page) => page.startsWith("docs/"));
  expect(pages.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test("every page that the code names is there", () => {
  const sources = ["bench", "scripts", "test", "trial"]
    .concat(fs.readdirSync(path.join(ROOT, "packages")).map((name) => `packages/${name}/src`))
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(ROOT, folder), { recursive: true })
        .map((file) => `${folder}/${file}`),
    )
    .filter((file) => /\.(?:js|ts|rs)$/.test(file));
  const named = sources.flatMap((file) => read(file).match(/\bdocs\/[\w-]+\.md/g) ?? []);
  expect(named).toContain("docs/protocol.md");
  expect(named.filter((page) => !ALL_PAGES.includes(page))).toEqual([]);
});

test("the picture is of today's output (node scripts/picture.js redraws it)", () => {
  expect(fs.readFileSync(PICTURE, "utf8")).toBe(draw());
});

test("the demo exits 0, because its tests fail as they should", () => {
  const { status, stderr } = new Project({}).node([path.join(ROOT, "examples/gallery/demo.js")]);
  assert(() => status === 0 && stderr.includes("due is 42"));
  assert(() => /Received: false\s+where\s+on call/.test(stderr));
});
