// The configs in docs/getting-started.md and docs/jest.md, word for word.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/install");
const { blockUnder } = require("../support/manual");
const { PRESETS, Project } = require("../support/project");

test("the line for the types adds the globals, and hides no other package's", () => {
  // In TypeScript 6, "*" does what no list did before.
  const compilerOptions = { noEmit: true, module: "node16", typeRoots: ["types"], types: ["*"] };
  const project = new Project({
    "tsconfig.json": {
      compilerOptions: { ...compilerOptions, skipLibCheck: true },
      include: ["src"],
    },
    "types/shop/index.d.ts": "declare const stock: number;",
    "src/wrong.d.ts": blockUnder("getting-started.md", "Types", "ts"),
    "src/a.test.ts": "assert(() => stock > 0);\n// @ts-expect-error: not text\ndeny(1, 2);",
  });
  const { status, output } = project.node([require.resolve("typescript/bin/tsc")]);
  expect([status, output]).toEqual([0, ""]);
});

test("the ESLint config knows the globals and the assertions, and still finds a test without one", () => {
  const project = new Project({
    "package.json": { type: "module" },
    "eslint.config.cjs": blockUnder("getting-started.md", "ESLint", "js"),
    "a.test.js": `import { eventually } from "wrong-jest";
      test("a", () => assert(() => true));
      test("b", () => deny(() => false));
      test("c", () => eventually(() => true));
      test("d", () => expect(1).toBe(1));
      test("e", () => refute());`,
  });
  const eslint = path.join(ROOT, "node_modules/eslint/bin/eslint.js");
  const { stdout } = project.node([eslint, "--rule=no-undef:2", "--format=json", "a.test.js"]);
  expect(JSON.parse(stdout)[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`)).toEqual([
    "6 jest/expect-expect",
    "6 no-undef",
  ]);
});

test.each(PRESETS)(
  "with the Babel config, %s writes inline snapshots beside decorators",
  (preset) => {
    const file = (parameter) => `const d: any = () => {};
    @d class A { @d accessor n = 1; m(${parameter}) {} }
    test("a", () => { expect(new A().n).toMatchInlineSnapshot(); });`;
    const project = new Project(
      {
        "babel.config.json": blockUnder("jest.md", "Inline snapshots beside decorators", "json"),
        "standard.test.ts": file(""),
        "legacy/a.test.ts": file("@d a: 1").replace("accessor ", ""),
        "legacy/tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
      },
      { preset, prettierPath: null },
    );
    expect(project.jest(["-i"]).stderr).toContain("2 snapshots written");
    expect(fs.readFileSync(project.path("legacy/a.test.ts"), "utf8")).toContain("Snapshot(`1`)");
  },
);
