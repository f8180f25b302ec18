// A cold NestJS suite of 10 files, under each preset and under ts-jest.
const { NEST_FILES } = require("../../test/support/nest-app");
const { Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { race, ratio } = require("../measure");

const { "src/orders.spec.ts": spec, "tsconfig.json": tsconfig, ...app } = NEST_FILES;
// Under ts-jest, `assert` is imported. The last test fails on purpose.
const passing = spec.replace("{ equal,", "{ assert, equal,").split('test("shows the parts"')[0];

const checking = { tsconfig: { ...tsconfig.compilerOptions, isolatedModules: false } };
const CONFIGS = {
  babel: { preset: "wrong-jest" },
  swc: { preset: "wrong-jest/swc" },
  // ts-jest checks types by default. The tsconfig.json of `nest new` has it only transpile.
  checks: { transform: { "\\.ts$": ["ts-jest", checking] } },
  transpiles: { preset: "ts-jest" },
};

const project = new Project({ "tsconfig.json": tsconfig });
for (const [name, config] of Object.entries(CONFIGS)) project.write({ [`${name}.json`]: config });
for (let n = 0; n < 10; n++) {
  for (const [name, text] of Object.entries({ ...app, "src/orders.spec.ts": passing })) {
    project.write({ [name.replace("src/", `src/${n}/`)]: text });
  }
}

const coldRun = (name) => () => {
  const rewrites = name === "babel" || name === "swc";
  return timeJest(project, { isCold: true, rewrites, args: ["-c", `${name}.json`] });
};
const contenders = Object.fromEntries(Object.keys(CONFIGS).map((name) => [name, coldRun(name)]));
const times = race(contenders, { rounds: 5, warmUps: 0 });

for (const name of ["babel", "swc"]) {
  const { preset } = CONFIGS[name];
  ratio(`cold, ${preset} / ts-jest with type checks`, times[name], times.checks, 1);
  ratio(`cold, ${preset} / ts-jest, isolatedModules`, times[name], times.transpiles, 1);
}
