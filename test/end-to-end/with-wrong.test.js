const { Project } = require("../support/project");

const REPORT = "Expected (n === 2), but\n    n is 1";
const failing = (name, head = "") =>
  `${head}\ntest("${name}", () => { const n = 1; assert(() => n === 2); });`;

const projectWith = (config, files) =>
  new Project({
    "jest.config.js": `const { withWrong } = require("wrong-jest");\nmodule.exports = withWrong(${config});`,
    ...files,
  });

test("adds the plugin to the babel-jest of another preset, and keeps the rest of it", () => {
  const project = projectWith(
    '{ preset: "./theirs/jest-preset", setupFilesAfterEnv: ["./own.js"] }, { modules: ["./helpers"] }',
    {
      "theirs/jest-preset.js": `module.exports = {
      transform: { "\\\\.js$": ["babel-jest", { plugins: [require.resolve("./plugin")] }], "\\\\.txt$": require.resolve("./text") },
    };`,
      "theirs/plugin.js":
        'module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === "before") node.value = "after"; } } });',
      "theirs/text.js":
        "exports.process = (text) => ({ code: `module.exports = ${JSON.stringify(text)}` });",
      "own.js": "globalThis.sawAssert = typeof assert;",
      "note.txt": "after",
      "helpers.js": 'module.exports = require("wrong-jest");',
      "a.test.js": `${failing("js", 'const { assert } = require("./helpers");')}
      test("theirs", () => expect([require("./note.txt"), sawAssert]).toEqual(["before", "function"]));`,
      "b.test.ts": failing("ts"),
    },
  );
  const { tests, stderr } = project.results(["-i"]);
  expect([tests.js.message, tests.ts.message, tests.theirs.status]).toEqual([
    REPORT,
    REPORT,
    "passed",
  ]);
  expect(stderr).not.toContain("cannot add");
});

test("adds the plugin to @swc/jest, in projects, from an async config", () => {
  const transform =
    '{ "\\\\.tsx$": ["@swc/jest", { jsc: { transform: { react: { pragma: "h" } } } }] }';
  const project = projectWith(
    `async () => ({ projects: [{ transform: ${transform}, testMatch: ["**/a.test.tsx"] }, { testMatch: ["**/b.test.js"] }] })`,
    { "a.test.tsx": failing("swc", "const h = () => 1; <b />;"), "b.test.js": failing("babel") },
  );
  const { tests } = project.results(["-i"]);
  expect([tests.swc.message, tests.babel.message]).toEqual([REPORT, REPORT]);
});

test("says so where it cannot instrument, and the verdict is still right", () => {
  const project = projectWith('{ preset: "ts-jest" }', {
    "tsconfig.json": { compilerOptions: { isolatedModules: true } },
    "a.test.ts": `${failing("ts")} test("passes", () => assert(() => 1 < 2));`,
  });
  const { tests, stderr } = project.results();
  expect(stderr).toContain(
    "Wrong cannot add its plugin to ts-jest, which compiles .ts, .tsx files here.",
  );
  expect(tests.passes.status).toBe("passed");
  expect(tests.ts.message).toMatch(/^Expected \(n === 2\)\nTo see the parts, .*ts-jest[^\n]*$/);
});
