// `withWrong` under transformers of the user's. Each suite also runs without it, for comparison.
const fs = require("node:fs");
const { NEST_FILES, expectNestResults } = require("../support/nest-app");
const { Project } = require("../support/project");
const {
  MOCKING,
  configInDocs,
  documented,
  expectSameWithParts,
} = require("../support/wrapped-suite");

const ESM = { env: { NODE_OPTIONS: "--experimental-vm-modules" } };

const projectWith = (config, files) =>
  new Project({ "plain.config.cjs": `module.exports = ${JSON.stringify(config)};`, ...files });

const tsconfig = (more) => ({
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      esModuleInterop: true,
      skipLibCheck: true,
      types: ["jest", "node"],
      ...more,
    },
  },
});

const IMPORTER = `import { isOne } from "./sizes";
// @ts-expect-error: it returns nothing.
isOne([1])?.length;`;

const ONCE = `import { assert } from "wrong-jest";
test("a", () => { const size: number = 1; assert(() => size > 2); });`;

describe("ts-jest", () => {
  // For ES2016, TypeScript lowers the `?.` and `??` in these claims, so it is given them rewritten.
  test.each(["es2022", "es2016"])("with type checks, for %s", (target) => {
    const project = projectWith(
      { preset: "ts-jest" },
      {
        // With this `module`, ts-jest warns once for each file that it compiles.
        ...tsconfig({
          module: "node16",
          target,
          experimentalDecorators: true,
          emitDecoratorMetadata: true,
        }),
        ...MOCKING,
        "src/sizes.ts": `export const enum Size { Small = 1, Large = 9 }
export const isOne = (xs: number[]) => expect(xs?.length).toBe(1);`,
        // Whichever of the two importers runs second is checked after sizes.ts was rewritten.
        "src/windows.test.ts": `\uFEFFimport { assert } from "wrong-jest";\r
${IMPORTER}\r
test("has a BOM", () => { const n: number = 1;\r\n assert(() => n?.toFixed()); assert(() =>\r\n n === 2); });`,
        "src/types.test.ts": `// @ts-check
import "reflect-metadata";
import { assert } from "wrong-jest";
import { Repo } from "./repo";
import { Size } from "./sizes";
${IMPORTER}
const marked: ClassDecorator = () => {};
@marked class Shop { constructor(readonly repo: Repo) {} }
test("keeps metadata", () => assert(() => Reflect.getMetadata("design:paramtypes", Shop)[0] === Repo));
test("inlines an enum", () => { const size: number = 2; assert(() => size > Size.Large); });
test("narrows", () => {
  const name = "a" as string | undefined;
  assert(() => name !== undefined && name.length === 1);
  assert(() => name?.length === 1);
  // @ts-expect-error: it may be undefined.
  assert(() => name.length === 1);
});`,
        "src/mistyped.test.ts": `import { assert } from "wrong-jest";
test("is never run", () => { const n = 1; assert(() => n.length === 1); });`,
      },
    );
    const { tests, broken, stderr } = expectSameWithParts(project);
    expect(stderr).toContain("WARN");
    expect(broken).toEqual([
      expect.stringMatching(/2:58 - error TS2339[^]*\(\) => n\.length === 1/),
    ]);
    expect(tests["inlines an enum"].message).toContain("Size.Large is 9");
    expect(tests["has a BOM"].message).toBe("Expected (n === 2), but\n    n is 1");
    for (const title of ["keeps metadata", "narrows", "hoists a mock"])
      expect([title, tests[title].status]).toEqual([title, "passed"]);
  });

  test("with isolatedModules, and V8's coverage", () => {
    const files = { ...documented("ts-jest"), ...tsconfig({ isolatedModules: true }), ...MOCKING };
    const { tests } = expectSameWithParts(new Project(files), { args: ["--coverageProvider=v8"] });
    expect(tests["keeps the order of mocks in a test"].status).toBe("passed");
  });

  test.each([false, true])(
    "compiles a file once, where isolatedModules is %s",
    (isolatedModules) => {
      const astTransformers = { before: ["<rootDir>/spy.js"] };
      const config = { transform: { "\\.ts$": ["ts-jest", { astTransformers }] } };
      const project = new Project({
        ...tsconfig({ isolatedModules, types: ["jest"] }),
        "jest.config.js": `module.exports = require("wrong-jest").withWrong(${JSON.stringify(config)});`,
        "spy.js": `exports.name = "spy";
exports.version = 1;
exports.factory = () => () => (file) => (require("fs").appendFileSync(__dirname + "/seen", file.text), file);`,
        "a.test.ts": ONCE,
      });
      expect(project.results(["-i"]).tests.a.message).toContain("size is 1");
      expect(fs.readFileSync(project.path("seen"), "utf8")).toBe(ONCE);
    },
  );

  test("as ES modules", () => {
    const project = projectWith(
      { preset: "ts-jest/presets/default-esm" },
      {
        ...tsconfig({ module: "esnext", moduleResolution: "bundler", types: ["jest"] }),
        "package.json": { type: "module" },
        "src/meta.test.ts": `import { assert } from "wrong-jest";
const url = await Promise.resolve(import.meta.url);
test("is a module", () => assert(() => url.endsWith(".js")));`,
      },
    );
    const { tests } = expectSameWithParts(project, ESM);
    expect(tests["is a module"].message).toMatch(/found: "file:/);
  });

  test("in a NestJS application, with the config that `nest new` writes", () => {
    const project = new Project({ ...NEST_FILES, "jest.config.js": configInDocs("NestJS") });
    const run = project.results(["-i"]);
    expectNestResults(run);
    expect(run.output).not.toMatch(/warn/i);
  });
});

test("babel-jest, which counts coverage itself", () => {
  const presets = [
    ["@babel/preset-env", { targets: { node: "current" } }],
    "@babel/preset-typescript",
  ];
  const project = projectWith(
    { transform: { "\\.ts$": "babel-jest" } },
    {
      ...MOCKING,
      "babel.config.json": { presets },
      "src/broken.test.ts": 'test("a", () => { assert(() => a > 1); const b = ; });',
    },
  );
  expect(expectSameWithParts(project).broken).toEqual([expect.stringContaining("(1:49)")]);
});

test("@swc/jest, under which a file with no import is strict", () => {
  const project = new Project({
    ...documented("Other presets and transformers"),
    ...MOCKING,
    "src/strict.test.js": `const { assert } = require("wrong-jest");
test("is strict", () => assert((function () { return this; })() === undefined));`,
  });
  expect(expectSameWithParts(project).tests["is strict"].status).toBe("passed");
});

/** It is an ES module, is made by an async function, and has no cache key. */
const esbuildTransformer = (method) => `import esbuild from "esbuild";
export default {
  createTransformer: async ({ format }) => ({
    ${method}(text, file, { transformerConfig }) {
      if (transformerConfig.format !== format) throw new Error("These are not my options.");
      const options = { loader: "ts", format, sourcemap: "inline", sourcefile: file };
      return esbuild.${method === "process" ? "transformSync" : "transform"}(text, options);
    },
  }),
};`;

test.each([
  ["process", "cjs", [], {}],
  ["processAsync", "esm", [".ts"], ESM],
])("a transformer that knows nothing of Wrong, and has only %s", (method, format, esm, options) => {
  const project = projectWith(
    { transform: { "\\.ts$": ["<rootDir>/esbuild.mjs", { format }] }, extensionsToTreatAsEsm: esm },
    { "esbuild.mjs": esbuildTransformer(method) },
  );
  expectSameWithParts(project, options);
});
