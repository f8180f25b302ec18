// `--import babel-plugin-wrong/register`, under node:test and Mocha. These run on the current Node in
// test/set-ups, and on each tested version in test/versions.
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { timesShown } = require("./example");
const { ROOT } = require("./install");
const { Project } = require("./project");

const WRONG = ["--import", "babel-plugin-wrong/register"];
const TSX = ["--import", pathToFileURL(path.join(ROOT, "node_modules/tsx/dist/loader.mjs")).href];
const MOCHA = path.join(ROOT, "node_modules/mocha/bin/mocha.js");

const HEADS = {
  import: `import { assert } from "babel-plugin-wrong/runtime"; import { it } from "node:test";`,
  require: `const { assert } = require("babel-plugin-wrong/runtime"), { it } = require("node:test");`,
};

/** The failing claim follows another on its line, so only a source map can give its column. */
const CLAIM_LINE = "  assert(() => cart.total > 0); assert(() => cart.total > due);";
const COLUMN = CLAIM_LINE.lastIndexOf("assert") + 1;

const testFile = (head, total, type = "") => `${head}
const cart${type} = { total: ${total} }, due = 99;
it("total", () => {
${CLAIM_LINE}
});
`;

/** Each file's total is its place in the list. */
function projectOf(heads, isMocha) {
  const files = Object.entries(heads).map(([name, kind], total) => {
    const head = isMocha ? HEADS[kind].replace(/(; import|,) \{ it .*/, ";") : HEADS[kind];
    return [name, testFile(head, total + 1, /ts$/.test(name) ? ": { total: number }" : "")];
  });
  return new Project({
    ...Object.fromEntries(files),
    "esm/package.json": { type: "module" },
  });
}

function expectParts(output, heads) {
  const found = Object.keys(heads).map((name, at) => ({
    name,
    hasParts: timesShown(output, `Expected (cart.total > due), but\ncart.total is ${at + 1}`) > 0,
    hasPlace: [name, encodeURI(name).replace("#", "%23")].some((spelling) =>
      output.includes(`${spelling}:4:${COLUMN}`),
    ),
  }));
  expect(found.filter(({ hasParts, hasPlace }) => !hasParts || !hasPlace)).toEqual([]);
}

const SCRIPTS = {
  "a.cjs": "require",
  "b.mjs": "import",
  "esm/c.js": "import",
  "no type.js": "import",
};
const TYPESCRIPT = { "d.ts": "import", "e.mts": "import", "f.cts": "require" };

const nodeTest = (project, options, names) =>
  project.node([...options, "--test", "--test-reporter=spec", ...names], { NO_COLOR: "1" });
const mocha = (project, options, names) => project.node([...options, MOCHA, ...names]);

const RUNNERS = [
  ["Mocha", true, mocha],
  ["node:test", false, nodeTest],
];

/** `node --test` starts a process for each file, so a brief run gives it only the last project. */
function testRegister({ isBrief = false } = {}) {
  describe.each(isBrief ? RUNNERS.slice(0, 1) : RUNNERS)("%s", (_, isMocha, run) => {
    const check = (heads, options) => {
      const { output, status } = run(projectOf(heads, isMocha), options, Object.keys(heads));
      expectParts(output, heads);
      expect(status).not.toBe(0);
    };

    test("ES modules and CommonJS", () => check(SCRIPTS, WRONG));

    // Under node:test, tsx may read a `.cts` file past every hook.
    const forTsx = isMocha ? TYPESCRIPT : { "d.ts": "import", "e.mts": "import" };
    test("TypeScript, with tsx first", () => check(forTsx, [...TSX, ...WRONG]));
    test("TypeScript, with tsx last", () => check(forTsx, [...WRONG, ...TSX]));

    if (process.allowedNodeEnvironmentFlags.has("--experimental-strip-types")) {
      test("TypeScript, run by Node", () =>
        check(TYPESCRIPT, [...WRONG, "--experimental-strip-types"]));
    }

    test("without it, the report says what to add", () => {
      const { output } = run(projectOf({ "a.cjs": "require" }, isMocha), [], ["a.cjs"]);
      const command = isMocha ? "mocha --require" : "node --test --import";
      expect(output).toContain(`run ${command} babel-plugin-wrong/register`);
    });
  });

  test("a read that --permission denies is no setting", () => {
    const flag = ["--permission", "--experimental-permission"].find((each) =>
      process.allowedNodeEnvironmentFlags.has(each),
    );
    const script = `require("babel-plugin-wrong/runtime").assert(() => 1 > 2)`;
    const allowed = [process.env.TEST_INSTALL, ROOT].map((each) => `--allow-fs-read=${each}`);
    const { stderr } = new Project({}).node([flag, ...allowed, "-e", script]);
    expect(stderr).toContain("AssertionFailedError: Expected (1 > 2)");
  });

  test("mocha --require reaches the helper of an .mjs test", () => {
    const project = new Project({
      "package.json": { type: "module" },
      "helper.js": `import { assert } from "babel-plugin-wrong/runtime";
        export const check = (tea) => assert(() => tea > 1);`,
      "a.mjs": `import { check } from "./helper.js"; it("helper", () => check(0));`,
    });
    expect(mocha(project, [], ["--require", WRONG[1], "a.mjs"]).output).toContain("tea is 0");
  });

  test("ts-node/esm checks the user's types, and not those of the rewritten claims", () => {
    const head = `import { assert } from "babel-plugin-wrong/runtime";`;
    const compilerOptions = { strict: true, module: "node16", target: "es2019", types: [] };
    const project = new Project({
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions: { ...compilerOptions, lib: ["es2019"] } },
      // TypeScript lowers the `?.`, so it must be given this claim rewritten.
      "helper.ts": `${head} const found = [7].find((each) => each > 1);
        assert(found?.toFixed() !== undefined); assert(found !== undefined); export const total = found;`,
      "lowered.ts": `${head} import { total } from "./helper.js";
        assert(() => [total]?.pop() === 8);`,
      "claim.ts": `${head} import { total } from "./helper.js";
        const due: number = total + 1;
        assert(() => total > due);`,
      "mistyped.ts": `${head} assert(() => "7".toFixed());`,
      "all.js": `for (const name of ["./lowered.ts", "./claim.ts", "./mistyped.ts"])
        await import(name).catch((error) => console.log(error.stack ?? name + " was refused"));`,
    });
    const { stdout } = project.node(["--loader", "ts-node/esm", ...WRONG, "all.js"]);
    expect(stdout).toMatch(/total is 7\n[^]*lowered\.ts:2:/);
    expect(stdout).toMatch(/total is 7\n +due is 8\n.*claim\.ts:3:/);
    expect(stdout).toMatch(/mistyped\.ts(?: was refused|.*TS2551)/);
  });

  describe("in one project", () => {
    let output;
    beforeAll(() => {
      const project = new Project({
        ".wrong": "alias_assert :is\nnode_assert\n",
        "helper.cjs": `\uFEFFconst { assert } = require("babel-plugin-wrong/runtime");
          exports.required = (jam) => assert(() => jam > 1);
          exports.hasCache = typeof require.cache === "object";
          exports.text = require("node:fs").readFileSync(__filename, "utf8");`,
        "odd #1%/helper.mjs": `#!/usr/bin/env node
          import { assert } from "babel-plugin-wrong/runtime";
          export const imported = (tea) => assert(() => tea > 1);`,
        "node_modules/library/index.js": `const { assert } = require("babel-plugin-wrong/runtime");
          exports.library = (milk) => assert(() => milk > 1);`,
        "a.mjs": `import ok from "node:assert"; import { it } from "node:test";
          import { required, hasCache, text } from "./helper.cjs";
          import { imported } from "./odd%20%231%25/helper.mjs?query";
          import { library } from "library";
          const salt = 0, rice = 0;
          it("required", () => required(0));
          it("imported", () => imported(0));
          it("library", () => library(0));
          it("alias", () => is(() => salt > 1));
          it("node:assert", () => ok(rice > 1));
          console.log("has its cache:", hasCache, "reads itself:", !text.includes("wrong" + ":"));`,
      });
      ({ output } = nodeTest(project, WRONG, ["a.mjs"]));
    });

    test.each([
      ["a CommonJS helper", "jam is 0"],
      ["an ES helper", "tea is 0"],
      ["an alias from .wrong", "salt is 0"],
      ["node_assert from .wrong", "rice is 0"],
      ["no change to require, or to fs", "has its cache: true reads itself: true"],
      ["a hint for a dependency", "outside node_modules"],
    ])("%s", (_, text) => expect(output).toContain(text));
  });
}

module.exports = { testRegister };
