// A cold NestJS suite of 10 files, under each preset and under ts-jest, as `nest new` sets that up.
const { NEST_FILES } = require("../../test/support/nest-app");
const { Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { race, ratio } = require("../measure");

const { "src/orders.spec.ts": spec, "tsconfig.json": tsconfig, ...app } = NEST_FILES;
// Under ts-jest, `assert` is imported. The last test fails on purpose.
const passing = spec.replace("{ equal,", "{ assert, equal,").split('test("shows the parts"')[0];

const PRESETS = { babel: "wrong-jest", swc: "wrong-jest/swc", tsJest: "ts-jest" };

const project = new Project({ "tsconfig.json": tsconfig });
for (const [name, preset] of Object.entries(PRESETS)) {
  project.write({ [`${name}.json`]: { preset } });
}
for (let n = 0; n < 10; n++) {
  for (const [name, text] of Object.entries({ ...app, "src/orders.spec.ts": passing })) {
    project.write({ [name.replace("src/", `src/${n}/`)]: text });
  }
}

const coldRun = (name) => () => timeJest(project, { isCold: true, args: ["-c", `${name}.json`] });
const contenders = Object.fromEntries(Object.keys(PRESETS).map((name) => [name, coldRun(name)]));
const times = race(contenders, { rounds: 5, warmUps: 0 });

ratio("cold, wrong-jest / ts-jest", times.babel, times.tsJest, 1);
ratio("cold, wrong-jest/swc / ts-jest", times.swc, times.tsJest, 1);
