// The public exports. A release may add to these lists, and never takes from them.
const { Project } = require("../support/project");

const RUNTIME = `$explain AssertionFailedError assert capturing closeTo config contains d deny equal
  eventually matches registerFormatter rescuing softly`.split(/\s+/);

const NAMES = {
  "babel-plugin-wrong/runtime": RUNTIME,
  "swc-plugin-wrong/runtime": RUNTIME,
  "wrong-jest": [...RUNTIME, "withWrong"],
  "wrong-jest/spec": "around behavesLike check flunk group ok refine shared should".split(" "),
};

const SUBPATHS = {
  "babel-plugin-wrong": [
    ".",
    ...["checks", "report", "runner", "syntax", "transform"].map((name) => `./internal/${name}`),
    "./package.json",
    "./register",
    "./runtime",
    "./vite",
  ],
  "swc-plugin-wrong": [".", "./1.15", "./package.json", "./runtime"],
  "wrong-jest": [
    ".",
    "./globals",
    "./jest-preset",
    "./package.json",
    "./reporter",
    "./spec",
    "./swc/jest-preset",
  ],
};

test("the subpaths", () => {
  for (const [name, subpaths] of Object.entries(SUBPATHS)) {
    expect(Object.keys(require(`../../packages/${name}/package.json`).exports).sort()).toEqual(
      subpaths,
    );
  }
});

test("the names, from CommonJS and from ESM", () => {
  const testFile = (
    load,
  ) => `test.each(${JSON.stringify(Object.entries(NAMES))})("%s", async (name, names) => {
    const found = Object.keys(${load}).filter((key) => !["default", "__esModule", "module.exports"].includes(key));
    expect(found.sort()).toEqual(names.sort());
  });`;
  const project = new Project(
    { "a.test.cjs": testFile("require(name)"), "b.test.mjs": testFile("await import(name)") },
    { preset: "wrong-jest" },
  );
  const { stderr, results } = project.results(["-i"], {
    NODE_OPTIONS: "--experimental-vm-modules",
  });
  expect(stderr).not.toContain("●");
  expect(results.numPassedTests).toBe(8);
});

test("the settings, with their defaults", () => {
  const { config } = require("wrong-jest");
  const defaults = {
    color: false,
    verbose: false,
    sentences: false,
    width: 100,
    limit: true,
    diff: "auto",
    nodeAssert: false,
    requireAssertions: false,
  };
  expect(Object.keys(defaults).map((name) => config[name])).toEqual(Object.values(defaults));
  expect(Object.keys(config)).toEqual(["get", "set", "aliasAssert", "aliasDeny"]);
});

test("the build keeps the name of each export", () => {
  const functions = Object.entries(require("wrong-jest")).filter(([name]) => name !== "config");
  expect(functions.map(([, { name }]) => name)).toEqual(functions.map(([name]) => name));
});
