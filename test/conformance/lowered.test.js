// The cases of `equal` again, where the compiler turns private fields into WeakMaps.
const { PRESETS_IN_FULL, Project } = require("../support/project");
const { filesOf, readCases } = require("./cases");

const cases = readCases(["equal"]).filter(
  ({ code }) => code.includes("#") && !code.includes("30_000"),
);

const PROOF = `test("private fields are lowered", () => {
  expect(String(class { #a; })).not.toContain("#a");
});`;

const CONFIGS = [
  [
    "wrong-jest",
    "babel.config.json",
    { presets: [["@babel/preset-env", { targets: { chrome: 70 } }], "@babel/preset-typescript"] },
  ],
  ["wrong-jest/swc", ".swcrc", { jsc: { target: "es2020" } }],
];

const chosen = CONFIGS.filter(([preset]) => PRESETS_IN_FULL.includes(preset));

test.each(chosen)("%s, with a target of ES2020", (preset, file, config) => {
  const project = new Project(
    { ...filesOf(cases), "proof.test.js": PROOF, [file]: config },
    { preset },
  );
  const { tests } = project.results(["-i"]);
  expect(tests["private fields are lowered"].status).toBe("passed");
  expect(cases).not.toEqual([]);
  expect(cases.map(({ title }) => [title, tests[title].message])).toEqual(
    cases.map(({ title, wants }) => [
      title,
      "passes" in wants ? "" : expect.stringContaining(wants.has),
    ]),
  );
});
