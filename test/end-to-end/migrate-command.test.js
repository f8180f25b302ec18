// `wrong-jest migrate` from its tarball, in projects that real Jest, Vitest, TypeScript and git run in.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/install");
const { Project } = require("../support/project");

const PACKAGE = path.join(process.env.TEST_INSTALL, "node_modules/wrong-jest");
const BIN = path.join(PACKAGE, require(path.join(PACKAGE, "package.json")).bin["wrong-jest"]);
const PRESET = { preset: "wrong-jest" };
const SIMPLE = 'test("t",()=>{expect(1 + 1).toBe(2)})\n';

const git = (project, ...args) =>
  project.run("git", ["-c", "user.name=a", "-c", "user.email=a@b", ...args]);
const read = (project, name) => fs.readFileSync(project.path(name), "utf8");
const migrate = (project, ...args) => project.node([BIN, "migrate", ...args]);

function committed(files, config) {
  const project = new Project(files, config);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Tests"]]) git(project, ...args);
  return project;
}

function outcomeOf(project, ...args) {
  const { status, stdout, stderr } = migrate(project, "--force", "--json", ...args);
  assert(() => status === 0, stderr);
  const outcome = JSON.parse(stdout);
  const putBack = outcome.putBack.map(({ file, line, cause, isLocated }) => [
    `${file}:${line}`,
    cause,
    isLocated,
  ]);
  return { ...outcome, putBack, stderr };
}

const LOOSE = `class Point {
  x = 1;
  aKeyThatOnlyJustFitsItsLine;
}
test("loose", () => {
  const point = new Point();
  expect(point.x).toBe(1);
  expect(point).toEqual({ x: 1 });
  expect(point).toMatchObject({ x: 1, aKeyThatOnlyJustFitsItsLine: undefined });
  expect([point.x]).toEqual([1]);
});
`;

test("under Jest, it puts back just what changes a test's outcome", () => {
  const project = new Project(
    {
      "loose.test.js": LOOSE,
      "retried.test.js": `test("t", () => { const nan = [0 / 0]; expect(nan[0]).toBe(nan.at(0)); });`,
      "unlocated.test.js": `const run = () => expect(JSON.parse("")).toBe(1);
        test("in a helper", () => { let error; try { run(); } catch (e) { error = e; } if (error.name !== "SyntaxError") throw "other"; });
        test("apart", () => { expect(1 + 1).toBe(2); });`,
      "failing.test.js": `test("passes", () => { expect(process.argv).toHaveLength(2); });
        test("fails", () => { expect([new Date(NaN)]).toEqual([new Date(NaN)]); });
        test("fails still", () => { expect(1 + 1).toBe(3); });`,
      "flaky.test.js": `test("t", () => {
        expect(1 + 1).toBe(2);
        require("fs").appendFileSync("runs", "x");
        if (require("fs").statSync("runs").size === 2) throw "by chance";
      });`,
      // Its stack leads to the wrong line, as it does without a source map.
      "unmapped.test.js": `test("t", () => {
        const row = { absent: undefined, name: "a name that is long enough for a report to leave it out" };
        expect(row).toBeTruthy();
        try {
          (() => check())();
        } catch (error) {
          error.stack = error.stack.replace(/:(\\d+):/, (_, line) => \`:\${line - 8}:\`);
          throw error;
        }
        function check() {
          expect(row).toEqual({ name: "a name that is long enough for a report to leave it out" });
        }
      });`,
      "broken.test.js": `require("./missing"); ${SIMPLE}`,
      "unparsed.test.js": "expect(",
    },
    PRESET,
  );
  const { putBack, skipped, tests, converted, stderr } = outcomeOf(project, "--", "-i");
  expect(putBack).toEqual([
    ["failing.test.js:2", "passes", false],
    ["loose.test.js:8", "fails", true],
    ["unlocated.test.js:1", "fails", false],
    ["unmapped.test.js:11", "fails", true],
  ]);
  expect(skipped.map(({ file, reason }) => [file, reason])).toEqual([
    ["unparsed.test.js", "unparsed"],
    ["broken.test.js", "unrun"],
  ]);
  expect([converted.length, tests]).toEqual([9, { passing: 7, failing: 2, unsteady: [] }]);
  expect(stderr).toContain(
    "Converted 9 of 13 expect calls, in 6 files.\n7 tests passed before and after.",
  );
  expect(stderr).toContain("loose.test.js:8 (toEqual): its test failed");
  expect(read(project, "retried.test.js")).toContain("assert(() => Object.is(nan[0], nan.at(0)));");
  // It was formatted, and stays so.
  expect(read(project, "loose.test.js")).toContain(`  expect(point).toEqual({ x: 1 });
  assert(() =>
    matches(point, { x: 1, aKeyThatOnlyJustFitsItsLine: undefined }),
  );`);
});

const TYPED = `declare const test: (name: string, run: () => void) => void, expect: any;
export const box: { items?: number[] } = { items: [1] };
test("typed", () => {
  expect(box.items).toHaveLength(1);
  expect(box).toEqual({ items: [1] });
  if (box.items) expect(box.items[0]).toBe(1);
  expect(1).toMatchInlineSnapshot("1");
  expect(box).toBeDefined();
});`;

test("a type error is found on its statement, and the summary is the manual's", () => {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: "node16",
    lib: ["es2022"],
    types: [],
  };
  const project = new Project(
    { "tsconfig.json": { compilerOptions }, "box.test.ts": TYPED },
    PRESET,
  );
  const { stdout } = migrate(project, "--force");
  expect(fs.readFileSync(path.join(ROOT, "docs/migrating.md"), "utf8")).toContain(
    `\`\`\`text\n${stdout}\`\`\``,
  );
  expect(read(project, "box.test.ts")).toContain("assert(() => box.items?.length === 1);");
});

test("under Vitest, it says what to add, and then verifies, helpers too", () => {
  const project = new Project({
    "vitest.config.mjs": "export default {};",
    "a.test.js": `import { expect, test } from "vitest";\nimport { check } from "./check";\n${LOOSE}test("helped", () => check({ x: undefined }));`,
    "check.js":
      'import { expect } from "vitest";\nexport function check(a) {\n  expect(a).toEqual({});\n  expect(a.x).toBeUndefined();\n}',
  });
  expect(migrate(project, "--force")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("plugins: [wrong()]"),
  });

  project.write({
    "vitest.config.mjs":
      'import wrong from "babel-plugin-wrong/vite";\nexport default { plugins: [wrong()] };',
  });
  const { putBack, converted } = outcomeOf(project, ".", "check.js");
  expect([putBack, converted.length]).toEqual([
    [
      ["a.test.js:10", "fails", true],
      ["check.js:3", "fails", true],
    ],
    4,
  ]);
  expect(read(project, "check.js")).toContain(
    'import { assert } from "babel-plugin-wrong/runtime";',
  );
});

test("it changes only what git could restore, and --dry-run prints that change", () => {
  const latin = Buffer.from(`// \xe9\n${SIMPLE}`, "latin1");
  const project = committed(
    {
      "a.test.js": `\uFEFF${SIMPLE.replace("\n", "\r\n")}`,
      "edited.test.js": "",
      "other.js": SIMPLE,
    },
    PRESET,
  );
  project.write({ "edited.test.js": SIMPLE, "new.test.js": SIMPLE });
  fs.writeFileSync(project.path("latin.test.js"), latin);
  fs.chmodSync(project.path("a.test.js"), 0o750);
  git(project, "config", "core.fileMode", "false");

  const dry = migrate(project, "--dry-run", "a.test.js");
  expect(read(project, "a.test.js")).toContain("expect(");
  const { status, stdout } = migrate(project, "--no-verify");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /2 files with uncommitted changes.*--force:\n {2}edited.test.js\n {2}new.test.js/,
  );
  expect(stdout).toMatch(/UTF-8:\n {2}latin.test.js/);
  expect(["edited.test.js", "new.test.js", "other.js"].map((name) => read(project, name))).toEqual([
    SIMPLE,
    SIMPLE,
    SIMPLE,
  ]);
  expect(fs.readFileSync(project.path("latin.test.js"))).toEqual(latin);
  expect(fs.statSync(project.path("a.test.js")).mode & 0o777).toBe(0o750);

  const converted = read(project, "a.test.js");
  expect(converted).toBe(
    `\uFEFFconst { assert } = require("wrong-jest")\r\n\r\ntest("t",()=>{assert(() => 1 + 1 === 2)})\r\n`,
  );
  git(project, "checkout", "a.test.js");
  git(project.write({ "dry.patch": dry.stdout }), "apply", "dry.patch");
  expect(read(project, "a.test.js")).toBe(converted);
});

test("an interrupted run restores every file", () => {
  // Jest runs in band, so its parent is the command.
  const text = `test("t", async () => {
    expect(1 + 1).toBe(2);
    if (require("fs").readFileSync(__filename, "utf8").includes("wrong" + "-jest")) {
      process.kill(process.ppid, "SIGINT");
      await new Promise(() => {});
    }
  }, 100000);`;
  const project = new Project({ "a.test.js": text }, PRESET);
  const { status, stderr } = migrate(project, "--force", "--", "-i");
  expect([status, read(project, "a.test.js")]).toEqual([130, text]);
  expect(stderr).toContain("Interrupted.\nEvery file is as it was before.");
  expect(fs.readdirSync(project.root).sort()).toEqual(["a.test.js", "package.json"]);
});

test.each([
  ["outside git", [], PRESET, /not in a git repository.*--force/],
  ["without Wrong", ["--force"], {}, /not set up.*package.json:\n\n {2}"preset": "wrong-jest"/],
  ["without Wrong, under ts-jest", ["--force"], { preset: "ts-jest" }, /withWrong\(config\)/],
  ["with a bad config", ["--force"], { preset: "none" }, /Preset none not found/],
  ["for a path that is not there", ["--force", "nowhere"], PRESET, /no file or folder "nowhere"/],
  ["for an unknown option", ["--fast"], PRESET, /Unknown option '--fast'.\n\nUsage/],
])("it stops %s, and says why", (_, args, config, message) => {
  const project = new Project({ "a.test.js": SIMPLE }, config);
  const { status, stderr } = migrate(project, ...args);
  expect(stderr).toMatch(message);
  expect([status, read(project, "a.test.js")]).toEqual([1, SIMPLE]);
});
