const { PRESETS, Project } = require("../support/project");

const NODE_ASSERT = {
  "require.test.js": `const assert = require("node:assert");
    const { ok, AssertionError } = require("assert/strict");
    const thrownBy = (run) => { try { run(); } catch (error) { return error; } };
    test("require", () => {
      const xs = [1, 2], own = new RangeError("own");
      assert(xs.map); assert.ok(Promise.resolve(false), "unused");
      const error = thrownBy(() => assert(xs.length === 3));
      expect(error).toBeInstanceOf(AssertionError);
      expect(error).toMatchObject({ code: "ERR_ASSERTION", actual: false, expected: true, operator: "==" });
      expect(thrownBy(() => ok(xs.length === 3, own))).toBe(own);
      throw new Error(thrownBy(() => assert.strict.ok(xs.pop() === 3, "why")).message);
    });`,
  "import.test.ts": `import assert from "node:assert/strict";
    test("import", () => { const n: number = 1; assert.ok(n === 2); });`,
};

describe.each(PRESETS)("%s", (preset) => {
  test("an edit to .wrong takes effect without clearing the cache", () => {
    const project = new Project(
      {
        "app/package.json": { jest: { preset } },
        "app/a.test.js": `test("alias", () => {
          if (!globalThis.is) require("wrong-jest").config.aliasAssert("is");
          const n = 1;
          is(() => n === 2);
        });`,
      },
      undefined,
    );
    const message = () => project.results(["--config=app/package.json"]).tests.alias.message;
    expect(message()).toContain("put alias_assert :is in .wrong");
    project.write({ ".wrong": "alias_assert :is\nsentences\n" });
    expect(message()).toBe("Expected (n === 2), but 1 is not equal to 2\n    n is 1");
  });

  test("node_assert adds the parts, and keeps the verdict and the error", () => {
    const project = new Project(NODE_ASSERT, { preset });
    const before = project.results(["-i"]).tests;
    expect(before.require.message).toBe("why");
    expect(before.import.stack).not.toContain("n is 1");

    const { tests, stderr } = project.write({ ".wrong": "node_assert" }).results(["-i"]);
    expect(tests.require.message).toBe(
      "why: Expected (xs.pop() === 3), but\n    xs.pop() is 2\n  where\n    xs is [1, 2]",
    );
    expect(tests.import.stack).toMatch(/Expected \(n === 2\), but\s+n is 1/);
    expect(stderr).toContain('> 2 |     test("import"');
  });
});

test("config wins over the environment, which wins over the file", () => {
  const project = new Project(
    {
      ".wrong": 'width = 30\ndiff = "inline"\nlimit = false\nflavour = "mint"\ncolour\n',
      "a.test.js": `const { config } = require("wrong-jest");
        test("a", () => {
          config.width = 50;
          expect([config.width, config.diff, config.limit, config.get("flavour")]).toEqual([50, "diff", false, "mint"]);
        });`,
      "b.test.js": 'test("b", () => expect(require("wrong-jest").config.width).toBe(40));',
    },
    { preset: "wrong-jest" },
  );
  const { status, output } = project.jest(["-i"], { WRONG_WIDTH: "40", WRONG_DIFF: "diff" });
  expect(status).toBe(0);
  expect(
    output.match(/\.wrong:5: colour is not one of Wrong's settings\. Did you mean color\?/g),
  ).toHaveLength(1);
});

test.each([
  [
    "verbose\nwidth = wide",
    /\.wrong:2: expected a whole number from 20 to 1000 for width, but found wide/,
  ],
  ["\nalias_deny :test", /\.wrong:2: the name test is taken.*alias_deny :test, override: true/],
])("a fault in .wrong fails the run: %j", (text, message) => {
  const project = new Project(
    { ".wrong": text, "a.test.js": 'test("a", () => {});' },
    { preset: "wrong-jest" },
  );
  const { status, stderr } = project.jest();
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
});

test("outside Jest, the runtime reads .wrong as it loads, and loads no report code", () => {
  const project = new Project({
    ".wrong": "alias_deny :aint",
    "main.mjs": `import { createRequire } from "node:module";
      import { assert, equal } from "babel-plugin-wrong/runtime";
      assert(() => equal([1], [1]));
      aint(false);
      const loaded = Object.keys(createRequire(import.meta.url).cache);
      console.log(loaded.filter((path) => /printer|node_modules.(diff|chalk|string-width|js-tokens|@babel)/.test(path)));
      aint(true);`,
  });
  const { stdout, stderr } = project.node(["main.mjs"]);
  expect(stdout).toBe("[]\n");
  expect(stderr).toContain("Didn't expect the claim, but\n    it is true");
});

test("what a setupFiles script sets outlasts the preset's own set-up", () => {
  const project = new Project(
    {
      ".wrong": "width = 30",
      "early.js": 'require("wrong-jest").config.width = 60;',
      "a.test.js": 'test("a", () => expect(require("wrong-jest").config.width).toBe(60));',
    },
    { preset: "wrong-jest", setupFiles: ["./early.js"] },
  );
  expect(project.results().tests.a.status).toBe("passed");
});
