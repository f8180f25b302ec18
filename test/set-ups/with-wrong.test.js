// `withWrong` in the configs that people have, and its hints where a claim has no parts.
const { spawn } = require("node:child_process");
const { CLEAN_ENV, Project } = require("../support/project");

const REPORT = "Expected (n === 2), but\n    n is 1";
const failing = (name, head = "") =>
  `${head}\ntest("${name}", () => { const n = 1; assert(() => n === 2); });`;

const wrapped = (config) => `module.exports = require("wrong-jest").withWrong(${config});`;
const projectWith = (config, files) => new Project({ "jest.config.js": wrapped(config), ...files });

/** A transformer that puts its name in the place of `WHO`, and gives no source map. */
const naming = (name) =>
  `exports.process = (text) => ({ code: text.replaceAll("WHO", '"${name}"') });`;
const messagesOf = ({ tests }) =>
  Object.fromEntries(Object.entries(tests).map(([title, { message }]) => [title, message]));

test("wraps the babel-jest of another preset, and keeps the rest of it", () => {
  const project = projectWith(
    '{ preset: "./theirs/jest-preset", setupFilesAfterEnv: ["./own.js"] }, { modules: ["./helpers"] }',
    {
      "theirs/jest-preset.js": `module.exports = {
      transform: { "\\\\.js$": ["babel-jest", { plugins: [require.resolve("./plugin")] }], "\\\\.txt$": require.resolve("./text") },
    };`,
      "theirs/plugin.js":
        'module.exports = () => ({ visitor: { StringLiteral({ node }) { if (node.value === "before") node.value = "after"; } } });',
      "theirs/text.js":
        "exports.process = (text) => ({ code: `module.exports = ${JSON.stringify(text)}` });",
      "own.js": "globalThis.sawAssert = typeof assert;",
      "note.txt": "after",
      "helpers.js": 'module.exports = require("wrong-jest");',
      "a.test.js": `${failing("js", 'const { assert } = require("./helpers");')}
      test("theirs", () => expect([require("./note.txt"), sawAssert]).toEqual(["before", "function"]));`,
      "b.test.ts": failing("ts"),
    },
  );
  const { tests } = project.results(["-i"]);
  expect([tests.js.message, tests.ts.message, tests.theirs.status]).toEqual([
    REPORT,
    REPORT,
    "passed",
  ]);
});

test("wraps @swc/jest, in projects, from an async config", () => {
  const transform =
    '{ "\\\\.tsx$": ["@swc/jest", { jsc: { transform: { react: { pragma: "h" } } } }] }';
  const project = projectWith(
    `async () => ({ projects: [{ transform: ${transform}, testMatch: ["**/a.test.tsx"] }, { testMatch: ["**/b.test.js"] }] })`,
    { "a.test.tsx": failing("swc", "const h = () => 1; <b />;"), "b.test.js": failing("babel") },
  );
  const { tests } = project.results(["-i"]);
  expect([tests.swc.message, tests.babel.message]).toEqual([REPORT, REPORT]);
});

test.each(["babel-jest", "@swc/jest"])("under a bare %s, JSX and import() run", (transformer) => {
  const parser = { syntax: "ecmascript", jsx: true };
  const options = transformer === "@swc/jest" ? { jsc: { parser } } : {};
  const project = new Project({
    "jest.config.js": `module.exports = require("wrong-jest").withWrong(${JSON.stringify({
      transform: { "\\.jsx?$": [transformer, options] },
    })});`,
    "a.test.jsx": 'test("jsx", () => assert(() => (<b />).type === "b"));',
    "b.test.js": 'test("import", async () => assert((await import("node:path")).sep));',
  });
  const { results, stderr } = project.results(["-i"]);
  expect(stderr).not.toContain("●");
  expect(results.numPassedTests).toBe(2);
});

test("gives the presets' defaults to a file that the user's babel-jest cannot make runnable", () => {
  const project = projectWith('{ transform: { "\\\\.[jt]s$": "babel-jest" } }', {
    "tsconfig.json": { compilerOptions: { useDefineForClassFields: true } },
    "a.test.ts": failing("types", 'class A { b?: 1 }; expect("b" in new A()).toBe(true);'),
    "b.test.js": failing("imports", 'import "node:fs";'),
    "c.test.js": failing("mock", 'jest.mock("node:os", () => assert(true)); require("node:os");'),
  });
  const reports = { types: REPORT, imports: REPORT, mock: REPORT };
  expect(messagesOf(project.results(["-i"]))).toEqual(reports);
  project.write({ "tsconfig.json": { compilerOptions: { useDefineForClassFields: false } } });
  expect(project.jest(["a.test"]).stderr).toContain("Received: false");
});

test("leaves a globalSetup that is an ES module as the user's babel-jest does", () => {
  const config = '{ transform: { "\\\\.js$": "babel-jest" }, globalSetup: "./start.js" }';
  const project = new Project({
    "package.json": { type: "module" },
    "jest.config.cjs": wrapped(config),
    "start.js": "export default () => console.log(import.meta.url);",
    "a.test.cjs": failing("a"),
  });
  const { stdout, tests } = project.results();
  expect([stdout, tests.a.message]).toEqual([expect.stringContaining("start.js"), REPORT]);
});

test("is silent in projects that are listed by their paths, and finds their own modules", () => {
  const config = '{ transform: { "\\\\.js$": "<rootDir>/naming.js" } }';
  const project = new Project({
    "jest.config.js": 'module.exports = { projects: ["<rootDir>/libs/*"] };',
    "libs/cjs/jest.config.js": wrapped(config),
    "libs/esm/jest.config.mjs": `import { withWrong } from "wrong-jest";
      export default withWrong(async () => (${config}));`,
    // These two share one call of withWrong.
    "base.js": wrapped(config),
    "libs/one/jest.config.js": 'module.exports = { ...require("../../base") };',
    "libs/two/jest.config.js": 'module.exports = { ...require("../../base") };',
  });
  const names = ["cjs", "esm", "one", "two"];
  for (const name of names) {
    project.write({
      [`libs/${name}/naming.js`]: naming(name),
      [`libs/${name}/a.test.js`]: failing(name, `expect(WHO).toBe("${name}");`),
    });
  }
  const run = project.results(["-i"]);
  expect(messagesOf(run)).toEqual(Object.fromEntries(names.map((name) => [name, REPORT])));
  expect(run.stderr).not.toContain("Warning");

  // Without a root config, the first project's reporters are used.
  const tap = project.jest(["-i", "--projects", "libs/esm", "libs/cjs"], { WRONG_REPORTER: "tap" });
  expect(tap.stdout).toContain("TAP version");
  expect(tap.stderr).not.toContain("Warning");
});

test("works in each of a preset's projects", () => {
  const project = projectWith('{ preset: "./theirs.json" }', {
    "theirs.json": { projects: [{ rootDir: "<rootDir>/a" }, { rootDir: "b" }] },
    "a/a.test.js": failing("a"),
    "b/b.test.js": failing("b"),
  });
  expect(messagesOf(project.results(["-i"]))).toEqual({ a: REPORT, b: REPORT });
});

test.each([
  ["js", wrapped('{ preset: "../../jest.preset.js" }')],
  [
    "ts",
    'import { withWrong } from "wrong-jest"; export default withWrong({ preset: "../../jest.preset.js" });',
  ],
  [
    "mjs",
    'import { withWrong } from "wrong-jest"; export default withWrong({ preset: "../../jest.preset.js" });',
  ],
])("finds a relative preset from the folder of jest.config.%s", (extension, config) => {
  const project = new Project({
    "jest.preset.js": 'module.exports = { transform: { "\\\\.js$": "../../naming.js" } };',
    "naming.js": naming("root"),
    [`libs/a/jest.config.${extension}`]: config,
    "libs/a/a.test.js": failing("a", "WHO;"),
  });
  const args = ["-c", `libs/a/jest.config.${extension}`];
  // Only Wrong's reporter, which belongs in a root config, has formats that write there.
  const { stdout } = project.jest(args, { WRONG_REPORTER: "dot" });
  expect(stdout).toMatch(/n is 1[^]*a\.test\.js:2:32/);
});

test("a transformer that is missing, or is none, gets an error that names it", () => {
  const project = projectWith('{ transform: { "\\\\.js$": "./absent.js" } }', {
    "a.test.js": failing("a"),
  });
  expect(project.jest().stderr).toContain("./absent.js in the transform option was not found");
  project.write({ "absent.js": "exports.proces = () => {};" });
  expect(project.jest().stderr).toContain("absent.js is not a transformer");
});

test("the cache follows the .wrong file", () => {
  const project = projectWith('{ transform: { "\\\\.js$": "./keyed.js" } }', {
    "keyed.js": `${naming("a")} exports.getCacheKey = () => "always the same";`,
    "a.test.js":
      'const ok = require("node:assert"); test("a", () => { const n = 1; ok(n === 2); });',
  });
  expect(project.results().tests.a.message).not.toContain("n is 1");
  expect(project.write({ ".wrong": "node_assert" }).results().tests.a.message).toContain("n is 1");
});

test("--watchAll -i sees a new alias", async () => {
  const file = (name) => `test("${name}", () => { const ${name} = 1; is(() => ${name} === 2); });`;
  const projects = `[{ testMatch: ["**/a.test.js"], transform: { "\\\\.js$": "babel-jest" } },
    { testMatch: ["**/b.test.js"] }, { testMatch: ["**/c.test.js"], preset: "wrong-jest" }]`;
  const project = projectWith(`{ projects: ${projects} }`, {
    ".wrong": "",
    "a.test.js": file("wrapped"),
    "b.test.js": file("fallback"),
    "c.test.js": file("preset"),
  });
  const args = project.jestArgs(["--watchAll", "-i", "--watchman=false"]);
  const jest = spawn(process.execPath, args, { cwd: project.root, env: CLEAN_ENV });
  const nextRun = () =>
    new Promise((resolve, reject) => {
      let output = "";
      jest.once("exit", () => reject(new Error(output)));
      jest.stderr.on("data", (text) => (output += text).includes("Ran all") && resolve(output));
    });
  try {
    expect(await nextRun()).toContain("is is not defined");
    project.write({ ".wrong": "alias_assert :is\n", "touched.js": "" });
    const output = await nextRun();
    for (const name of ["wrapped", "fallback", "preset"]) expect(output).toContain(`${name} is 1`);
  } finally {
    jest.kill();
  }
});

describe("a claim without parts", () => {
  const hintsOf = (project) =>
    Object.fromEntries(
      Object.entries(messagesOf(project.results(["-i"]))).map(([title, message]) => [
        title,
        message.split("\n").slice(1).join(" "),
      ]),
    );

  test("says why, under withWrong, and again when the file comes from the cache", () => {
    const transform = `{
      "\\\\.vue$|pipe": "./script.js", "disk": "./disk.js", "fussy": "./fussy.js", "text": "./text.js",
    }`;
    const config = `{ transform: ${transform}, transformIgnorePatterns: ["/node_modules/", "ignored"] }`;
    const project = projectWith(config, {
      "script.js":
        'exports.process = (text) => ({ code: text.replace(/<.?script>|\\|> %/g, "") });',
      "disk.js":
        'exports.process = (_, file) => ({ code: fs.readFileSync(file, "utf8") }); const fs = require("fs");',
      "fussy.js":
        'exports.process = (code) => { if (code.includes("$")) throw new Error("No dollars."); return { code }; };',
      "text.js":
        "exports.process = (text) => ({ code: `module.exports = ${JSON.stringify(text)}` });",
      ".wrong": "alias_assert :is",
      "shop.vue": "<script>exports.open = (n) => assert(() => n === 2);</script>",
      "a-text.js": "assert(() => n === 2);",
      "own.js": "exports.assert = assert;",
      "node_modules/shared/index.js": "exports.open = (n) => assert(() => n === 2);",
      "a.test.js": `test("vue", () => require("./shop.vue").open(1));
        test("raw", () => expect(require("./a-text")).toBe("assert(() => n === 2);"));
        test("package", () => require("shared").open(1));
        ${failing("own", 'const { assert } = require("./own");')}`,
      "pipe.test.js": `${failing("syntax", "1 |> %;")}
        test("alias", () => is(() => false));
        test("async", () => assert(async () => false));`,
      "disk.test.js": failing("disk"),
      "fussy.test.js": failing("fussy"),
      "ignored.test.js": failing("ignored"),
    });
    const cannotParse = expect.stringMatching(/^There are no parts, .*cannot parse.*\(1:2\)$/);
    const hints = hintsOf(project);
    expect(hints).toEqual({
      vue: expect.stringMatching(/^There are no parts, .*\.vue files/),
      syntax: cannotParse,
      alias: cannotParse,
      async: cannotParse,
      disk: expect.stringContaining("transformer ignores the text"),
      fussy: expect.stringMatching(/refused the rewritten claims: .*No dollars\.$/),
      ignored: expect.stringContaining("ignored.test.js matches transformIgnorePatterns"),
      package: expect.stringContaining("transformIgnorePatterns leaves out its package"),
      own: expect.stringContaining("modules option"),
      raw: "",
    });
    expect(hintsOf(project)).toEqual(hints);
  });

  test("points to withWrong, under a preset and a transform of the user's", () => {
    const project = new Project(
      { "naming.js": naming("a"), "a.test.js": failing("a") },
      { preset: "wrong-jest", transform: { "\\.js$": "./naming.js" } },
    );
    expect(hintsOf(project).a).toContain("wrap the config in withWrong()");
  });
});
