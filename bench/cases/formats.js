// 10,000 tests, one in a hundred failing, under each format and under Jest's own reporter.
const { Project } = require("../../test/support/project");
const { race, ratio } = require("../measure");

const FORMATS = ["default", "dot", "progress", "specdox", "markdown", "tap", "knock"];

const text = `describe("a number", () => {
  for (let n = 0; n < 500; n++) test("is not round " + n, () => assert(() => n % 100 !== 0));
});`;
const files = Array.from({ length: 20 }, (_, n) => [`${n}.test.js`, text]);
const project = new Project(Object.fromEntries(files), { preset: "wrong-jest" });

const run = (args, env) => () => {
  const { status, output } = project.jest(["-i", ...args], env);
  if (status !== 1 || !output.includes("(n % 100) is 0")) throw new Error(output.slice(-2000));
};

// The formats share a cache, so one run warms it for all.
run([])();

const contenders = FORMATS.map((format) => [format, run([], { WRONG_REPORTER: format })]);
const times = race(
  { jest: run(["--reporters=default"]), ...Object.fromEntries(contenders) },
  { rounds: 5, warmUps: 0 },
);
for (const format of FORMATS)
  ratio(`${format} / Jest's default reporter`, times[format], times.jest, 1.1);
