// `withWrong` leans on how Jest reads a config, which differs from one version to the next.
const { Project } = require("../support/project");

const wrapped = (config) => `module.exports = require("wrong-jest").withWrong(${config});`;
const failing = (name) =>
  `test("${name}", () => { const n = WHO; require("wrong-jest").assert(() => n === 2); });`;
const NAMING = 'exports.process = (text) => ({ code: text.replaceAll("WHO", "1") });';
const PRESET = 'module.exports = { transform: { "\\\\.js$": require.resolve("./naming") } };';

test("a project that is listed by its path has parts and no warning, with a <rootDir> preset", () => {
  // The name means a folder to some versions of Jest, and a file to others.
  const project = new Project({
    "jest.config.js": wrapped('{ projects: ["<rootDir>/a"] }'),
    "a/jest.config.js": wrapped('{ preset: "<rootDir>/base" }'),
    "a/base/jest-preset.js": PRESET,
    "a/base/index.js": PRESET,
    "a/base/naming.js": NAMING,
    "a/a.test.js": failing("a"),
  });
  const { tests, stderr } = project.results(["-i"]);
  expect(tests.a.message).toContain("n is 1");
  expect(stderr).not.toContain("Warning");
});
