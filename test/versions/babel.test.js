// The project's own Babel, of whatever version, is the one that runs the plugin.
const path = require("node:path");
const { BASKET, copyExample, npmTest, timesShown } = require("../support/example");
const { Project } = require("../support/project");
const { SMOKE_FILES, expectSmokeResults } = require("../support/smoke");

const { version } = require(
  path.join(process.env.TEST_INSTALL, "node_modules/@babel/core/package.json"),
);
const ENV = ["@babel/preset-env", { targets: { node: "current" } }];

/** Loaded before Jest, it prints the version of each Babel that starts the plugin. */
const SPY = `
const file = require.resolve("babel-plugin-wrong"), plugin = require(file);
require.cache[file].exports = (api, options) => {
  console.error("Started by Babel " + api.version);
  return plugin(api, options);
};`;

const projectWith = (presets, files) =>
  new Project(
    { ...files, "spy.js": SPY, ...(presets && { "babel.config.json": { presets } }) },
    { preset: "wrong-jest" },
  );

test.each([
  ["no config", undefined],
  ["a config for the types", ["@babel/preset-typescript"]],
  ["a config for everything", [ENV, "@babel/preset-typescript"]],
])("under the preset, with %s", (_, presets) => {
  const project = projectWith(presets, SMOKE_FILES);
  const run = project.node(["--require=./spy.js", ...project.jestArgs(["--colors"])]);
  expectSmokeResults(run);
  expect(new Set(run.stderr.match(/(?<=Started by Babel ).*/g))).toEqual(new Set([version]));
});

test.each([
  ["no config", undefined],
  ["a config for the modules", [ENV]],
])("the preset compiles newer syntax, with %s", (_, presets) => {
  const source = `import { Fragment } from "react";
    export * as react from "react";
    const same = (method) => method;
    class Tag { @same print() {} }
    Symbol.dispose ??= Symbol.for("Symbol.dispose");
    test("syntax", async () => {
      using nothing = null;
      const { sep } = await import("node:path");
      assert(() => <Fragment>{sep}</Fragment>.type === Tag);
    });`;
  const { tests, output } = projectWith(presets, { "a.test.jsx": source }).results();
  expect(tests.syntax?.message ?? output).toContain("found: Symbol(react.fragment)");
});

test("TypeScript beside a config for the modules alone runs, or is refused with the remedy", () => {
  const run = projectWith([ENV], SMOKE_FILES).jest(["--colors"]);
  if (version.startsWith("7.")) expectSmokeResults(run);
  else expect(run.output).toContain("Install @babel/preset-typescript");
});

test("as a plugin in a build of the project's own", () => {
  const { output, status } = npmTest(copyExample("node-test"));
  expect([status, timesShown(output, BASKET.message)]).toEqual([1, 1]);
});
