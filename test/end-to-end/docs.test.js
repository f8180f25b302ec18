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
  'import { capturing, closeTo, config, d, equal, eventually, registerFormatter, rescuing, softly } from "wrong-jest";';

const examples = ALL_PAGES.filter((page) => !TESTED_ELSEWHERE.includes(path.basename(page)))
  .flatMap((page) =>
    [...read(page).matchAll(/^```js\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm)].map(
      ([, code, text = ""], index) => ({ name: `${page} ${index + 1}`, code, text }),
    ),
  )
  .filter(({ code, text }) => text || code.includes("assert("));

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

/** For each matcher: `b`, an `a` that satisfies it, and one that does not. */
const SAMPLES = {
  toBe: "1, 1, 2",
  toStrictEqual: "[1], [1], [1, undefined]",
  toMatchObject: "{ x: 1 }, { x: 1, y: 2 }, { x: 2 }",
  toBeTruthy: "0, 1, 0",
  toBeNull: "0, null, undefined",
  toBeDefined: "0, null, undefined",
  toBeNaN: "0, NaN, 1",
  toBeGreaterThan: "1, 2, 1",
  toBeLessThanOrEqual: "1, 1, 2",
  toBeCloseTo: "1, 1.0049, 1.0051",
  toBeInstanceOf: "Map, new Map(), {}",
  toHaveLength: "1, [0], []",
  toHaveProperty: '"x", { x: 0 }, {}',
  toContain: "1, [1], [2]",
  toContainEqual: "[1], [[1]], [[2]]",
  toMatch: '/a/, "a", "b"',
  toThrow: "RangeError, () => BigInt(0.5), () => {}",
  "resolves.toBe": "1, Promise.resolve(1), Promise.resolve(2)",
  "rejects.toThrow": "RangeError, Promise.reject(new RangeError()), Promise.resolve()",
  toHaveBeenCalledTimes: "1, calledWith(0), jest.fn()",
  toHaveBeenLastCalledWith: "1, calledWith(1), calledWith(2)",
};

test("each claim in the table of matchers gives its matcher's verdicts", () => {
  const rows = [
    ...read("docs/migrating.md").matchAll(/^\| `(expect\(a\)\.([\w.]+)\(b?\))` +\| `(.*)` +\|$/gm),
  ];
  const tests = rows.map(
    ([, matcher, name, claim]) => `test("${name}", async () => {
      const [b, ...samples] = [${SAMPLES[name]}], verdicts = [];
      for (const a of samples) {
        verdicts.push(!(await rescuing(() => ${matcher})), !(await rescuing(() => assert(async () => ${claim}))));
      }
      expect(verdicts).toEqual([true, true, false, false]);
    });`,
  );
  const head = `${IMPORT}\nconst calledWith = (value) => { const fn = jest.fn(); fn(value); return fn; };\n`;
  const project = new Project({ "a.test.js": head + tests.join("\n") }, { preset: "wrong-jest" });
  const { stderr, results } = project.results();
  expect(stderr).not.toContain("●");
  expect(results.numPassedTests).toBe(Object.keys(SAMPLES).length);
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
});
