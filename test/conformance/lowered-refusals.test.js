// Refusals give the same verdicts when the compiler lowers the code, and the plugin's own with it.
const { PRESETS_IN_FULL, Project } = require("../support/project");
const { filesOf, readCases } = require("./cases");

const cases = readCases(["refusals", "accidents"]);

/** Both target ES2020, which has no private fields and no `&&=`. */
const CONFIGS = {
  "babel.config.json": {
    presets: [["@babel/preset-env", { targets: { chrome: "80" } }], "@babel/preset-typescript"],
  },
  ".swcrc": { jsc: { target: "es2020" } },
};

describe.each(PRESETS_IN_FULL)("%s", (preset) => {
  test("refusals hold with an ES2020 target", () => {
    const probe =
      'test("is lowered", () => expect(String((a) => (a &&= 1))).not.toContain("&&="));';
    const project = new Project(
      { ...filesOf(cases), ...CONFIGS, "probe.test.js": probe },
      { preset },
    );
    const { tests } = project.results(["-i"]);
    expect(tests["is lowered"].status).toBe("passed");

    const missed = cases.filter(({ title, wants }) => {
      const { status, message } = tests[title];
      if ("passes" in wants) return status !== "passed";
      const lines = (wants.message ?? wants.has).split("\n");
      return status !== "failed" || !lines.every((line) => message.includes(line));
    });
    expect(missed.map(({ title }) => `${title}: ${tests[title].message}`)).toEqual([]);
  });
});
