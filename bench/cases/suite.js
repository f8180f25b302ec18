// 40 files with 4,000 claims, against the same suite written with `expect` under plain Jest.
const { Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { race, ratio } = require("../measure");
const { PAIRS, testFile } = require("../samples");

function suite(preset) {
  const text = preset
    ? `const { equal } = require("wrong-jest");\n${testFile(100, (n) => `assert(() => ${PAIRS[n % 5][0]});`)}`
    : testFile(100, (n) => `${PAIRS[n % 5][1]};`);
  const files = Array.from({ length: 40 }, (_, n) => [`${n}.test.js`, `// ${n}\n${text}`]);
  return new Project(Object.fromEntries(files), { preset });
}

const projects = { babel: suite("wrong-jest"), swc: suite("wrong-jest/swc"), plain: suite() };

for (const [state, babelLimit, swcLimit] of [
  ["cold", 1.15, 0.9],
  ["warm", 1, 1],
]) {
  const contenders = Object.entries(projects).map(([name, project]) => [
    name,
    () => timeJest(project, { isCold: state === "cold" }),
  ]);
  const times = race(Object.fromEntries(contenders), { rounds: 9, warmUps: 1 });
  ratio(`${state}, wrong-jest / plain Jest`, times.babel, times.plain, babelLimit);
  ratio(`${state}, wrong-jest/swc / plain Jest`, times.swc, times.plain, swcLimit);
}
