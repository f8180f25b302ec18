// With no other config, the presets run every kind of test file.
const fs = require("node:fs");
const { PRESETS, Project } = require("../support/project");

const REPORT = "Expected (n === 2), but\n    n is 1";

const IMPORT = 'import { equal } from "wrong-jest";';
const REQUIRE = 'const { equal } = require("wrong-jest");';

const testFile = (name, head, value = "1") => `${head}
test("${name}", () => { const n = ${value}; assert(() => equal(n, 1)); assert(() => n === 2); });`;

const FILES = Object.fromEntries(
  [
    ["import.test.js", IMPORT],
    ["require.test.js", REQUIRE],
    ["a.test.mjs", `${IMPORT} export * as path from "node:path";`],
    ["a.test.cjs", REQUIRE],
    ["a.test.jsx", IMPORT, "(<b n={1} />).props.n"],
    ["jsx.test.js", REQUIRE, "(<b n={1} />).props.n"],
    ["pragma.test.jsx", `/** @jsx h */ ${REQUIRE} const h = (_, { n }) => n;`, "<b n={1} />"],
    ["import.test.ts", `${IMPORT} import type { X } from "./missing";`, "<number>1"],
    ["require.test.ts", 'import wrong = require("wrong-jest"); const { equal } = wrong;'],
    ["a.test.tsx", IMPORT, "(<b n={1 as number} />).props.n"],
    ["a.test.mts", IMPORT, "1 satisfies number"],
    ["a.test.cts", REQUIRE, "1 as const"],
  ].map(([name, ...rest]) => [name, testFile(name, ...rest)]),
);

const UNUSUAL = `\ufeff// größe 雪🦊\r\ntest("unusual", () => {\r\n  const größe = "🦊"; /* 雪 */ assert(() =>\r\n    "雪" + größe // 🦊\r\n      === \`a\r\nb\`.at(0));\r\n});\r\n`;

const MOCKS = {
  "price.js": "exports.price = () => 1;",
  "mock.test.js": `import { price } from "./price";
    jest.mock("./price", () => ({ price: () => 2 }));
    test("hoisted", () => assert(price() === 2));`,
  "mock-imported.test.ts": `import { jest, test } from "@jest/globals";
    import { price } from "./price";
    jest.mock("./price", () => ({ price: () => 2 }));
    test("hoisted, with jest imported", () => assert(price() === 2));`,
  "sloppy.test.js": `test("a script stays sloppy", () => assert((function () { return this; })() === globalThis));`,
  "dynamic.test.js": `test("import()", async () => assert((await import("./price")).price() === 1));`,
};

const QUIET = {
  "quiet.test.js": `test("a passing test loads no report code", () => {
      const Module = Object.getPrototypeOf(require("node:module"));
      const loaded = () => Object.keys(Module._cache).concat(Object.keys(require.cache));
      const hasPrinter = () => loaded().some((path) => /print.printer\\.js$/.test(path));
      const { equal, rescuing } = require("wrong-jest");
      assert(() => equal([1], [1]));
      expect(hasPrinter()).toBe(false);
      rescuing(() => assert(() => false));
      expect(hasPrinter()).toBe(true);
    });`,
};

describe.each(PRESETS)("%s", (preset) => {
  test("runs each extension, with import or require, and leaves nothing behind", () => {
    const files = { ...FILES, "unusual.test.js": UNUSUAL };
    const project = new Project(files, { preset });
    const { tests, stderr } = project.results(["-i"]);

    expect(stderr).not.toContain("failed to run");
    for (const name of Object.keys(FILES))
      expect([name, tests[name].message]).toEqual([name, REPORT]);
    expect(tests.unusual.message).toBe(
      'Expected ("雪" + größe === `a\\nb`.at(0)), but\n    ("雪" + größe) is "雪🦊"\n        `a\\nb`.at(0) is "a"\n  where\n    größe is "🦊"',
    );
    expect(fs.readdirSync(project.root).filter((name) => !(name in files))).toEqual([
      "package.json",
      "results.json",
    ]);
  });

  test("hoists jest.mock, and keeps what plain Jest does", () => {
    const { stderr, results } = new Project(MOCKS, { preset }).results(["-i"]);
    expect(stderr).not.toContain("FAIL");
    expect(results.numPassedTests).toBe(4);
  });

  test("hoists jest.mock without Jest's globals", () => {
    const { results } = new Project(MOCKS, { preset, injectGlobals: false }).results([
      "mock-imported",
    ]);
    expect(results.numPassedTests).toBe(1);
  });

  test("loads no report code until something fails", () => {
    expect(new Project(QUIET, { preset }).results().results.numPassedTests).toBe(1);
  });

  test("a block given to node:assert is a compile error with a code frame", () => {
    const file = 'const assert = require("node:assert");\ntest("a", () => assert(() => false));';
    const { status, stderr } = new Project({ "a.test.js": file }, { preset }).jest();
    expect(status).toBe(1);
    expect(stderr).toContain("node:assert, which never runs a block");
    expect(stderr).toMatch(/2 [|│] test\("a"/);
    expect(stderr).not.toContain("unexpected token");
  });

  test("a claim too deep for the compiler is refused in a few words", () => {
    const file = `test("deep", () => assert(() => ${"f(".repeat(1500)}${")".repeat(1500)}));`;
    const { status, stderr } = new Project({ "a.test.js": file }, { preset }).jest();
    expect(status).toBe(1);
    expect(stderr).toContain("a.test.js nests too deeply to be compiled");
  });

  test("a claim past the stated depth is recorded whole", () => {
    const sum = Array(400).fill("n").join(" + ");
    const file = `test("deep", () => { const n = 1; assert(() => ${sum} === 0); });`;
    const { message } = new Project({ "a.test.js": file }, { preset }).results().tests.deep;
    expect(message).toMatch(/^Expected \(n \+ n .* === 0\), but\n +found: 400\n/);
    expect(message.length).toBeLessThan(8000);
  });
});
