const { PRESETS_IN_FULL, Project } = require("../support/project");
const { testSetUps } = require("../support/set-ups");
const { expectSameWithParts } = require("../support/wrapped-suite");

describe.each(PRESETS_IN_FULL)("%s", testSetUps);

// Jest 29 takes this for a folder that holds a jest-preset.js, and Jest 30 for a file.
test.each(["base/jest-preset.js", "base.js"])(
  'withWrong finds the preset "<rootDir>/base" in %s if plain Jest does',
  (file) => {
    const config = '{ preset: "<rootDir>/base" }';
    const project = new Project({
      [file]: "module.exports = { globals: { n: 1 } };",
      "plain.config.js": `module.exports = ${config};`,
      "wrong.config.js": `module.exports = require("wrong-jest").withWrong(${config});`,
      "a.test.js": 'test("a", () => expect(n).toBe(1));',
    });
    const [plain, ours] = ["plain", "wrong"].map(
      (name) => project.jest([`--config=${name}.config.js`]).status,
    );
    expect(ours).toBe(plain);
  },
);

test("withWrong adds parts to a transformer of the project's own, and changes nothing else", () => {
  const config = { transform: { "\\.ts$": "@swc/jest" }, prettierPath: null };
  const project = new Project({
    "plain.config.cjs": `module.exports = ${JSON.stringify(config)};`,
  });
  expectSameWithParts(project);
});
