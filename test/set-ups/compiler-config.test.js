// A user's own Babel or SWC config is honoured, and what it leaves out is supplied.
const fs = require("node:fs");
const path = require("node:path");
const { Project } = require("../support/project");

const REPORT = "Expected (n === 2), but\n    n is 1";
const failing = (name, value, head = "") =>
  `${head}\ntest("${name}", () => { const n = ${value}; assert(() => n === 2); });`;

const messagesOf = (project, ...args) => {
  const { tests, stderr } = project.results(["-i"], ...args);
  expect(stderr).not.toContain("failed to run");
  return Object.fromEntries(Object.entries(tests).map(([name, { message }]) => [name, message]));
};

describe("Babel", () => {
  const preset = "wrong-jest";

  test("runs the user's plugins, and still compiles TypeScript and modules", () => {
    const project = new Project(
      {
        "babel.config.js": `module.exports = { plugins: [
          ({ types }) => ({ visitor: { Identifier(path) { if (path.node.name === "__ONE__") path.replaceWith(types.numericLiteral(1)); } } }),
          ["@babel/plugin-transform-react-jsx", { pragma: "h" }],
        ] };`,
        "a.test.tsx": failing(
          "own",
          "<b n={__ONE__ as number} />",
          "export const h = (_, { n }) => n;",
        ),
      },
      { preset },
    );
    expect(messagesOf(project)).toEqual({ own: REPORT });
  });

  test("works beside preset-env for old targets, and beside the plugin itself", () => {
    const project = new Project(
      {
        ".babelrc": {
          presets: ["@babel/preset-env", "@babel/preset-typescript"],
          plugins: [["babel-plugin-wrong", { modules: ["./helpers"], globals: ["assert"] }]],
        },
        "helpers.ts": 'export { assert as assert, deny } from "wrong-jest";',
        "a.test.ts": `${failing("twice", "1", 'import { deny as never } from "./helpers";')}
          test("module", async () => {
            const cart = { lines: [1, 2] } as any;
            await never(async () => (await cart?.lines.pop()) === 2 && cart.lines.every((n: number) => n));
          });`,
      },
      { preset },
    );
    const messages = messagesOf(project);
    expect(messages.twice).toBe(REPORT);
    expect(messages.module).toContain("    cart?.lines is [1, 2]\n");
  });

  test("a change to the plugin's code is a change to the cache key", () => {
    const project = new Project({ "a.test.js": failing("a", "1") }, { preset });
    for (const name of ["wrong-jest", "babel-plugin-wrong"]) {
      fs.cpSync(
        path.join(process.env.TEST_INSTALL, "node_modules", name),
        project.path(`node_modules/${name}`),
        { recursive: true },
      );
    }
    expect(messagesOf(project).a).toBe(REPORT);
    fs.appendFileSync(
      project.path("node_modules/babel-plugin-wrong/dist/plugin/policy.js"),
      "exports.kindOf = () => 'value';",
    );
    expect(messagesOf(project).a).toBe("Expected n === 2");
  });
});

describe("SWC", () => {
  const preset = "wrong-jest/swc";

  test("honours .swcrc, and sees an edit to it", () => {
    const swcrc = (pragma) => `{
      // A build's config, which leaves the tests out.
      "exclude": [".*\\\\.test\\\\.tsx$"],
      "jsc": {
        "parser": { "syntax": "typescript" },
        "target": "es2017",
        "baseUrl": ".",
        "paths": { "@/*": ["./src/*"] },
        "transform": { "react": { "pragma": "${pragma}" } },
      },
    }`;
    const project = new Project(
      {
        ".swcrc": swcrc("one"),
        "src/numbers.ts": "export const one = () => 1, two = () => 2;",
        "a.test.tsx": failing(
          "own",
          "<b />",
          'import * as numbers from "@/numbers"; const { one, two } = numbers;',
        ),
      },
      { preset },
    );
    expect(messagesOf(project)).toEqual({ own: REPORT });
    expect(messagesOf(project.write({ ".swcrc": swcrc("two") }))).toEqual({ own: "" });
  });

  test("keeps the user's other plugins", () => {
    // A copy of our own plugin, under another name and with other options, stands in for theirs.
    const project = new Project(
      {
        "other.wasm": fs.readFileSync(require.resolve("swc-plugin-wrong")),
        "a.test.ts": `${failing("ours", "1 as number", "globalThis.theirs = assert;")}
          test("theirs", () => { const n = 1; theirs(() => n === 2); });`,
      },
      { preset },
    );
    const plugins = [[project.path("other.wasm"), { globals: ["theirs"] }]];
    project.write({ ".swcrc": { jsc: { experimental: { plugins } } } });
    expect(messagesOf(project)).toEqual({ ours: REPORT, theirs: REPORT });
    expect(fs.existsSync(project.path(".swc"))).toBe(false);
  });

  test("gives SWC's own message for a plugin of theirs that was built for another host", () => {
    const project = new Project(
      {
        "old.wasm": fs.readFileSync(require.resolve("swc-plugin-wrong/1.15")),
        "a.test.js": 'test("a", () => {});',
      },
      { preset },
    );
    const plugins = [[project.path("old.wasm"), {}]];
    const { stderr } = project.write({ ".swcrc": { jsc: { experimental: { plugins } } } }).jest();
    expect(stderr).toMatch(/failed to invoke `.*old\.wasm`/);
    expect(stderr).not.toContain("nests too deeply");
  });

  const legacy = (transform) => ({
    jsc: { parser: { syntax: "typescript", decorators: true }, transform },
  });
  const LEGACY = legacy({ legacyDecorator: true, decoratorMetadata: true });
  const ASSIGNED = legacy({ useDefineForClassFields: false });

  // The file is in a/root/src, and rootDir is a/root.
  test.each([
    ["above rootDir", ".", { "a/.swcrc": LEGACY }],
    ["in the working directory, and nearer", ".", { ".swcrc": LEGACY, "a/root/.swcrc": ASSIGNED }],
    [
      "that disagree",
      "a",
      { "a/.swcrc": LEGACY, "a/root/src/.swcrc": legacy({ decoratorMetadata: false }) },
    ],
    ["beside the working directory", "b", { ".swcrc": LEGACY, "b/.swcrc": ASSIGNED }],
    ["above the working directory", "a", { ".swcrc": LEGACY, "a/.swcrc": ASSIGNED }],
  ])("reads each .swcrc %s as @swc/jest does", (_, cwd, files) => {
    const project = new Project({
      ...files,
      "a/root/src/a.ts": "export class A { name: string; @d m(a: string) {} }",
      "both.js": `process.chdir(${JSON.stringify(cwd)});
        const file = __dirname + "/a/root/src/a.ts", source = require("node:fs").readFileSync(file, "utf8");
        const [ours] = Object.values(require("wrong-jest/swc/jest-preset").transform);
        const jest = { config: { rootDir: __dirname + "/a/root", cacheDirectory: __dirname }, collectCoverage: false };
        const compile = (name) => require(name).createTransformer().process(source, file, jest).code;
        console.log(JSON.stringify([ours, "@swc/jest"].map(compile)));`,
    });
    const [ours, theirs] = JSON.parse(project.node(["both.js"]).stdout);
    expect(ours).toBe(theirs);
  });

  const REMEDY = /1\.15 and 1\.16[^]*npm install --save-dev @swc\/core@1\.16 @swc\/jest/;

  /** A project with its own copy of wrong-jest, which finds the given peers before the real ones. */
  function withPeers(files) {
    const project = new Project({ "a.test.js": failing("a", "1"), ...files }, { preset });
    fs.cpSync(
      path.join(process.env.TEST_INSTALL, "node_modules/wrong-jest"),
      project.path("node_modules/wrong-jest"),
      { recursive: true },
    );
    return project;
  }

  test("says which versions work when @swc/core is too old", () => {
    const project = withPeers({ "node_modules/@swc/core/package.json": { version: "1.7.0" } });
    const { status, stderr } = project.jest();
    expect(status).toBe(1);
    expect(stderr).toContain("cannot load its plugin into @swc/core 1.7.0");
    expect(stderr).toMatch(REMEDY);
    expect(stderr.split("\n").length).toBeLessThan(16);
    expect(stderr.split("npm install")).toHaveLength(2);
  });

  test("says what to install when a peer is missing", () => {
    const project = withPeers({ "node_modules/@swc/jest/package.json": { exports: {} } });
    const { status, stderr } = project.jest();
    expect(status).toBe(1);
    expect(stderr).toContain("needs @swc/jest, which is not installed");
    expect(stderr).toMatch(REMEDY);
  });
});
