const fs = require("node:fs");
const { NEST_FILES } = require("../support/nest-app");
const { PRESETS, Project } = require("../support/project");
const { testSetUps } = require("../support/set-ups");

describe.each(PRESETS)("%s", (preset) => {
  testSetUps(preset);

  test("a global set-up that needs require, or TypeScript, is still compiled", () => {
    const jest = { preset, globalSetup: "./set-up.js" };
    const { output } = new Project({
      "package.json": { type: "module", jest },
      "set-up.js": 'import { word } from "./word"; export default () => console.log(word);',
      "word.ts": 'export const word: string = "compiled";',
      "a.test.js": 'test("a", () => {});',
    }).jest();
    expect(output).toMatch(/^compiled\n[^]*1 passed/);
  });

  test("a decorated class keeps its lines, in coverage and in a stack", () => {
    const project = new Project(
      {
        "tsconfig.json": {
          compilerOptions: { ...NEST_FILES["tsconfig.json"].compilerOptions, target: "es2020" },
        },
        "a.ts": `const d: any = () => {};
          @d export class A {
            n = 1;
            @d run(@d a: Date) {
              throw new Error("here");
            }
            @d unused() {
              return 1;
            }
          }`,
        "a.test.ts": `import { jest as j } from "@jest/globals"; import { A } from "./a";
          j.unmock("./a");
          test("a", () => new A().run());`,
      },
      { preset, coverageReporters: ["lcovonly"] },
    );
    const { stack } = project.results(["--coverage"]).tests.a;
    expect(stack).toMatch(/\/a\.ts:5:21\)\n.*\/a\.test\.ts:3:35\)/);
    const report = fs.readFileSync(project.path("coverage/lcov.info"), "utf8");
    expect(report.match(/^DA:\d+,0$/gm)).toEqual(["DA:8,0"]);
  });

  test("a broken tsconfig.json is reported in a line", () => {
    const files = { "tsconfig.json": '{\n"files": [] "a": 1 }', "a.test.ts": "" };
    const project = new Project(files, { preset });
    expect(project.jest().stderr).toContain(
      `\n    ${project.path("tsconfig.json")}:2:13: comma expected. Correct the JSON there.\n\nTest Suites:`,
    );
  });
});
