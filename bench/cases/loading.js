// What Wrong costs before any claim is made: loading it, and having it in a suite of `expect`s.
const { Project } = require("../../test/support/project");
const { race, ratio } = require("../measure");

const project = new Project({});
const load = (name) => () => {
  const script = `const start = performance.now(); require("${name}"); console.log(performance.now() - start);`;
  const { status, stdout, stderr } = project.node(["-e", script]);
  if (status !== 0) throw new Error(stderr);
  return Number(stdout);
};

const times = race(
  { wrong: load("babel-plugin-wrong/runtime"), expect: load("expect") },
  { rounds: 15 },
);
ratio("loading the runtime / loading expect", times.wrong, times.expect);

function smallFiles(preset) {
  const files = Array.from({ length: 150 }, (_, n) => [
    `${n}.test.js`,
    `test("${n}", () => { expect(${n} + 1).toBe(${n + 1}); });`,
  ]);
  const suite = new Project(Object.fromEntries(files), { preset });
  return () => {
    const { status, stderr } = suite.jest();
    if (status !== 0) throw new Error(stderr);
  };
}

const suites = race(
  { babel: smallFiles("wrong-jest"), swc: smallFiles("wrong-jest/swc"), plain: smallFiles() },
  { rounds: 11, warmUps: 1, seconds: 150 },
);
ratio("150 files of one expect, warm: wrong-jest / plain Jest", suites.babel, suites.plain, 1.04);
ratio("the same: wrong-jest/swc / plain Jest", suites.swc, suites.plain, 1.04);
