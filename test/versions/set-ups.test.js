const { PRESETS_IN_FULL, Project } = require("../support/project");
const { testSetUps } = require("../support/set-ups");
const { expectSameWithParts } = require("../support/wrapped-suite");

describe.each(PRESETS_IN_FULL)("%s", testSetUps);

test("withWrong adds parts to a transformer of the project's own, and changes nothing else", () => {
  const config = { transform: { "\\.ts$": "@swc/jest" }, prettierPath: null };
  const project = new Project({
    "plain.config.cjs": `module.exports = ${JSON.stringify(config)};`,
  });
  expectSameWithParts(project);
});
