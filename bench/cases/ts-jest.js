// A cold ts-jest suite of 20 files, with `withWrong` and without it. Its tests do no other work.
const { Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { race, ratio } = require("../measure");
const { NINE_PARTS, testFile } = require("../samples");

const CLAIMS = {
  limit: 1.25,
  rounds: 5,
  head: 'import { assert } from "wrong-jest";',
  assertion: `assert(() => ${NINE_PARTS} && price(cart.count) > 0);`,
};

const KINDS = {
  "50 claims a file": { ...CLAIMS, count: 50 },
  "10 claims a file": { ...CLAIMS, count: 10 },
  // TypeScript lowers this claim, so each file is compiled a second time.
  "10 lowered claims": {
    ...CLAIMS,
    limit: undefined,
    rounds: 3,
    count: 10,
    target: "es2019",
    assertion: CLAIMS.assertion.replace("cart.total", "cart?.total"),
  },
  "no claims": {
    limit: 1.05,
    rounds: 15,
    count: 50,
    head: "",
    assertion: "expect(price(cart.count)).toBeGreaterThan(due / least);",
  },
};

function suite({ head, assertion, count, target = "es2022" }, isolatedModules) {
  const compilerOptions = { strict: true, target, skipLibCheck: true, isolatedModules };
  const files = {
    "tsconfig.json": { compilerOptions: { ...compilerOptions, types: ["jest", "node"] } },
    "plain.js": 'module.exports = { preset: "ts-jest" };',
    "wrapped.js": 'module.exports = require("wrong-jest").withWrong({ preset: "ts-jest" });',
  };
  for (let n = 0; n < 20; n++) {
    files[`price${n}.ts`] = `export const price = (count: number): number => count * ${n + 3};\n`;
    files[`${n}.test.ts`] =
      `${head}\nimport { price } from "./price${n}";\n${testFile(count, () => assertion)}`;
  }
  return new Project(files);
}

for (const isolatedModules of [false, true]) {
  for (const [name, kind] of Object.entries(KINDS)) {
    const project = suite(kind, isolatedModules);
    const coldRun = (config, rewrites) => () =>
      timeJest(project, { isCold: true, rewrites, args: ["-c", config] });
    const times = race(
      { wrapped: coldRun("wrapped.js", kind.head !== ""), plain: coldRun("plain.js", false) },
      { rounds: kind.rounds, warmUps: 0, seconds: 90 },
    );
    const mode = isolatedModules ? "isolatedModules" : "type checks";
    ratio(`${mode}, ${name}, withWrong / without`, times.wrapped, times.plain, kind.limit);
  }
}
