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

  test.each([
    ["CommonJS", "commonjs", {}],
    ["ES modules", "module", { NODE_OPTIONS: "--experimental-vm-modules" }],
  ])("as %s, what TypeScript adds to a file is not counted or shown", (_, type, env) => {
    const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };
    const jest = {
      preset,
      extensionsToTreatAsEsm: type === "module" ? [".ts", ".tsx"] : [],
      collectCoverageFrom: ["src/*"],
      coverageReporters: ["json-summary"],
    };
    const project = new Project({
      "package.json": { type, jest },
      "tsconfig.json": { compilerOptions: { ...compilerOptions, target: "es2021" } },
      "tag.ts": "export const d: any = () => {}; export enum Colour { Red = 'red' }",
      "src/a.tsx": `import { Colour, d } from "../tag";
        import { B } from "./b";
        @d export class A {
          @d colour: Colour = Colour.Red;
          @d other?: B;
          view(@d list: number[]) {
            assert(list.pop() === 1);
            return <b />;
          }
        }
        export function make() {
          @d class Inner { @d a?: A; }
          return [Inner, B];
        }`,
      "src/b.ts": `import { d } from "../tag"; import { A } from "./a";
        export class B { @d a?: A; }`,
      "src/standard.js": `import { d } from "../tag";
        @d export class S { @d n = 1; @d accessor a = 2; }`,
      "src/merged.ts": "export namespace N { export let a = 1; } export namespace N { a++; }",
      "src/ignored.ts": `/* istanbul ignore file */
        import type { A } from "./a";
        export class C { a?: A; m() { return 1; } }`,
      "a.test.ts": `import "reflect-metadata"; import { A, make } from "./src/a";
        import { S } from "./src/standard"; import { N } from "./src/merged"; new S().a += N.a;
        class Case { list = [2]; }
        test("passes", () => {
          assert(() => Reflect.getMetadata("design:type", A.prototype, "colour") === String);
          assert(() => new A().view([1]).type === "b" && make().length === 2);
        });
        test("fails", () => new A().view(new Case().list));`,
    });
    const { tests, output } = project.results(["--coverage"], env);
    expect(tests.passes?.message ?? output).toBe("");
    expect(tests.fails.message).toContain("list.pop() is 2");
    expect(tests.fails.stack).toMatch(/\/a\.tsx:7:13\)\n.*\/a\.test\.ts:8:37\)/);
    const { total } = require(project.path("coverage/coverage-summary.json"));
    expect([total.statements.pct, total.functions.pct, total.branches.total]).toEqual([
      100, 100, 0,
    ]);
  });

  test("a broken tsconfig.json is reported in a line", () => {
    const files = { "tsconfig.json": '{\n"files": [] "a": 1 }', "a.test.ts": "" };
    const project = new Project(files, { preset });
    expect(project.jest().stderr).toContain(
      `\n    ${project.path("tsconfig.json")}:2:13: comma expected. Correct the JSON there.\n\nTest Suites:`,
    );
  });
});
