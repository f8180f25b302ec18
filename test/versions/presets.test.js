// What the conformance cases leave out: the reporter, the unawaited check, hoisting and coverage.
const fs = require("node:fs");
const { PRESETS, Project } = require("../support/project");
const { SMOKE_FILES, expectSmokeResults } = require("../support/smoke");

const SIGN = {
  "sign.ts": `import type { Sign } from "./types";
export function sign(n: number): Sign {
  if (n < 0)
    return -1;
  return 1;
}`,
  "sign.test.js": `import { sign } from "./sign"; test("sign", () => assert(() => sign(2) === 1));`,
};

describe.each(PRESETS)("%s", (preset) => {
  test("reports each kind of failure", () => {
    expectSmokeResults(new Project(SMOKE_FILES, { preset }).jest(["--colors"]));
  });

  test("measures coverage on the lines as written", () => {
    const project = new Project(SIGN, { preset });
    const { output } = project.jest(["--coverage", "--coverageReporters=lcovonly"]);
    expect(output).toContain("1 passed");
    const report = fs.readFileSync(project.path("coverage/lcov.info"), "utf8");
    expect(report.match(/^DA:\d+,0$/gm)).toEqual(["DA:4,0"]);
  });

  test("runs an ES module", () => {
    const source = `import { assert } from "wrong-jest";
      const total: number = await 7; test("module", () => assert(() => total > 9));`;
    const config = { preset, extensionsToTreatAsEsm: [".ts"] };
    const { tests } = new Project({ "a.test.ts": source }, config).results([], {
      NODE_OPTIONS: "--experimental-vm-modules",
    });
    expect(tests.module.message).toBe("Expected (total > 9), but\n    total is 7");
  });
});
