// Each format in a real run, in workers, with a project for each preset.
const fs = require("node:fs");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { parsers } = require("prettier/plugins/markdown");
const { Parser } = require("tap-parser");
const { PRESETS, Project } = require("../support/project");

const NASTY = 'it\'s "$(touch hit)" `id` # SKIP \\ *a* [b](c) <i> &amp;\nnot ok \x1b[2J\b\u202e {';
const SHOWN =
  'it\'s "$(touch hit)" `id` # SKIP \\ *a* [b](c) <i> &amp;\\nnot ok \\u001b[2J\\b\\u202e {';
const ODD_FILE = "-it's [a+b] $x.test.js";

const FILES = {
  "sum.js": "exports.sum = (a, b) => a + b;",
  "cart.test.js": `import { softly } from "wrong-jest";
    import { sum } from "./sum";
    describe("A cart", () => {
      test("is empty", () => { assert(() => sum(0, 0) === 0); expect(1).toBe(1); });
      describe("with items", () => {
        test("logs", () => {
          console.log("Subtest: one\\nnot ok 9\\n\`\`\`\\nBail out! \\x1b[2J");
          process.stdout.write("not ok - stray\\n");
        });
        test("differs", () => { const word = "the slow green turtle walked"; try { assert(() => word === "the slow green purple walked"); } catch (error) { error.message = "Before" + " it: " + error.message + "\\nAfter" + " it."; throw error; } });
        test("expects", () => expect(1).toBe(2));
        test("fails twice", () => softly(() => { assert(true); assert(false); deny(true); }));
        test("throws", () => { throw new Error("bad\\n  ...\\nBail out!\\n\`\`\`\\n  ● \\x1b[2J"); });
      });
      test.skip("is skipped", () => {});
      test.todo("is planned");
    });`,
  [ODD_FILE]: `const NASTY = ${JSON.stringify(NASTY).replace("\u202e", "\\u202e")};
    const mark = (name) => require("node:fs").appendFileSync("ran", name);
    test(NASTY, () => { mark("it;"); assert(() => NASTY === ""); });
    test(NASTY + " and more", () => mark("longer;"));
    describe("before", () => test(NASTY, () => mark("nested;")));
    test("snaps", () => expect(1).toMatchSnapshot());`,
  "broken.test.js": `throw new Error("It does not load.");`,
};

const COUNTS = "20 specifications (18 requirements), 8 failures, 4 errors";

function project(format) {
  const cacheDirectory = path.join(process.env.TEST_INSTALL, "cache");
  const projects = PRESETS.map((preset, at) => ({ preset, cacheDirectory, displayName: `p${at}` }));
  const reporters = [["wrong-jest/reporter", { format }]];
  const config = { projects, reporters, workerIdleMemoryLimit: "4GB", testFailureExitCode: 3 };
  return new Project({ ...FILES, "other.json": config });
}

/** Runs a format, and checks what is true of them all. */
function run(where, args = [], env = {}) {
  const result = where.jest(["--config", "other.json", "-w", "2", "--ci=false", ...args], env);
  const text = result.stdout.replace(/\p{Cc}\[[\d;]*m/gu, "");
  expect(text).toMatch(/snapshots? written/);
  expect(text).toContain("not ok 9");
  expect(text).toContain("It does not load.");
  expect(text).toMatch(/Before it: Expected \(word(.*\n){2,9}.*After it\./);
  expect(text.trimEnd().slice(-COUNTS.length)).toBe(COUNTS);
  expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  expect(result.status).toBe(3);
  return { ...result, text, lines: text.split("\n") };
}

test("tap is read by a strict parser, which counts what Jest counted", () => {
  const where = project("tap").write({
    "counts.js": `module.exports = (results) => {
      console.log("from the end");
      require("node:fs").writeFileSync("counts.json", JSON.stringify({ ...results, testResults: 0, coverageMap: 0 }));
      return results;
    };`,
  });
  const args = ["--coverage", "--testResultsProcessor=./counts.js"];
  const { stdout, stderr } = run(where, args, { FORCE_COLOR: "1" });
  const jest = JSON.parse(fs.readFileSync(where.path("counts.json"), "utf8"));
  const events = Parser.parse(stdout, { strict: true });
  const all = (kind) => events.filter(([name]) => name === kind).map(([, value]) => value);

  expect([all("version"), all("extra"), all("child"), all("bailout")]).toEqual([[14], [], [], []]);
  const [final] = all("complete");
  expect(final).toMatchObject({
    count: jest.numTotalTests + jest.numRuntimeErrorTestSuites,
    fail: jest.numFailedTests + jest.numRuntimeErrorTestSuites,
    skip: jest.numPendingTests,
    todo: jest.numTodoTests,
  });
  expect(final.failures.filter(({ tapError }) => tapError)).toEqual([]);

  const point = (name) => all("assert").find((each) => each.name === name);
  const nasty = point(`p0: ${ODD_FILE} › ${SHOWN.replace("{", "\\u007b")}`);
  expect(nasty).toMatchObject({ ok: false, skip: false, diag: { severity: "fail" } });
  expect(point("p1: cart.test.js › A cart › with items › throws").diag).toEqual({
    severity: "error",
    message: expect.stringMatching(/^bad\n {2}\.\.\.\nBail out!\n```\n {2}● \\u001b\[2J\n/),
    rerun: expect.stringMatching(/^npx jest cart.test.js -t '\^A cart with items throws\$' /),
  });
  expect(stdout).toBe(stripVTControlCharacters(stdout));
  for (const diverted of ["not ok - stray", "% Stmts", "from the end"]) {
    assert(() => stderr.includes(diverted) && !stdout.includes(`\n${diverted}`));
  }
});

test("knock has a line for each test, and its command reruns just that one", () => {
  const where = project("default");
  const { lines } = run(where, ["--randomize", "--seed=-7"], { WRONG_REPORTER: "knock" });
  const count = (pattern) => lines.filter((line) => pattern.test(line)).length;
  expect([/^ok - /, /^not ok - /, /^npx jest /].map(count)).toEqual([14, 12, 12]);
  expect(lines.filter((line) => !/^(ok - |not ok - |#|npx jest |$)/.test(line))).toEqual([]);
  expect(lines).toContain("# Seed: -7");

  const command = lines.find((line) => /^npx jest .*touch.*=p1/.test(line));
  expect(command).toMatch(/ --randomize --seed=-7$/);
  where.write({ ran: "", [`more/${ODD_FILE}`]: FILES[ODD_FILE] });
  const again = where.run("sh", ["-c", command], { npm_config_offline: "true" });
  expect([fs.readFileSync(where.path("ran"), "utf8"), again.status]).toEqual(["it;", 3]);
  deny(() => fs.existsSync(where.path("hit")));
});

test("markdown keeps names and messages as text", async () => {
  const { stdout } = run(project("markdown"));
  const nodes = [];
  const walk = (node) => (nodes.push(node), node.children?.forEach(walk));
  walk(await parsers.markdown.parse(stdout, {}));
  const kinds = [...new Set(nodes.map(({ type }) => type))].sort();
  expect(kinds).toEqual(["code", "heading", "list", "listItem", "paragraph", "root", "text"]);
  expect(nodes.filter(({ lang }) => lang === "sh")).toHaveLength(12);
  expect(nodes.filter(({ checked }) => checked)).toHaveLength(10);
  expect(stdout).toContain(
    "- A cart\n  - [x] is empty\n  - with items\n    - [x] logs\n    - [ ] differs (FAILED - ",
  );
  expect(stdout).toContain("\\`id\\` \\# SKIP \\\\ \\*a\\* \\[b\\](c) \\<i\\> \\&amp;\\\\nnot ok");
});

test("specdox is an outline, with diffs in colour", () => {
  const { stdout, text } = run(project("specdox"), [], { FORCE_COLOR: "1" });
  expect(text.replace(/ - \d+\)/g, ")")).toContain(`p1: cart.test.js
  A cart
    - is empty
    with items
      - logs
      - differs (FAILED)
      - expects (FAILED)
      - fails twice (FAILED)
      - throws (ERROR)
    - is skipped (skipped)
    - is planned (todo)
`);
  const [, number] = new RegExp(String.raw`p1: cart.test.js\n[^]*?differs \(FAILED - (\d+)`).exec(
    text,
  );
  expect(text).toContain(
    `\n${number}) Failure: p1: cart.test.js › A cart › with items › differs\n`,
  );
  expect(text).toContain(`  - ${SHOWN} (FAILED`);
  expect(text).toMatch(/^ {4}> +\d+ \| +test\("differs"/m);
  expect(stdout).toContain("\x1b[31m\x1b[7mturt\x1b[27m");
});

test("dot has a character for each test, and obeys NO_COLOR", () => {
  const { stdout, lines } = run(project("dot"), ["--colors"], { NO_COLOR: "1" });
  const marks = lines.filter((line) => /^[.FEST]+$/.test(line)).join("");
  expect(marks.split("..FFFEST")).toHaveLength(3);
  expect(marks).toHaveLength(26);
  expect(lines).toContain("not ok - stray");
  expect(stdout).toBe(stripVTControlCharacters(stdout));
});

test("progress gives a pipe plain lines, and its summary follows the coverage", () => {
  const { stdout, lines } = run(project("progress"), ["--coverage"]);
  const steps = lines.filter((line) => /^\d+\/6 files, \d+ tests?/.test(line));
  expect([steps.length, steps.at(-1)]).toEqual([6, "6/6 files, 20 tests, 12 failed"]);
  expect(stdout).toContain("% Stmts");
  expect(stdout).toBe(stripVTControlCharacters(stdout));
});

describe("in one project", () => {
  const where = () => new Project(FILES, { preset: "wrong-jest/swc" });

  test("default keeps names and messages as text, and its summary after --bail", () => {
    const { stderr } = where().jest(["--verbose", "--coverage", "--bail=5", "-i", "cart", "a.b"]);
    expect(stderr).toContain(`  ● ${SHOWN}\n`);
    expect(stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(stderr).toMatch(/^Tests: +5 failed/m);
  });

  test("tap has one plan, at its end, when results still come after --bail", () => {
    const late = `test("waits for the teardown", async () => {
      while (!require("node:fs").existsSync("bailed")) await new Promise((go) => setTimeout(go, 10));
      assert(false);
    }, 60_000);`;
    const teardown = `let again;
      module.exports = () => again?.() ?? new Promise((resolve) => {
        again = () => resolve() ?? true;
        require("node:fs").writeFileSync("bailed", "");
      });`;
    const files = { "a.test.js": "test('a', () => assert(false));", "b.test.js": late };
    const config = {
      preset: "wrong-jest",
      globalTeardown: "./end.js",
      workerIdleMemoryLimit: "4GB",
    };
    const bailing = new Project({ ...files, "end.js": teardown }, config);
    const { stdout, status } = bailing.jest(["--bail", "-w", "2"], { WRONG_REPORTER: "tap" });
    expect(stdout.match(/^(not ok|1\.\.|# Stopped).*/gm)).toEqual([
      "not ok 1 - a.test.js › a",
      "1..1",
      "# Stopped after 1 of 2 files.",
    ]);
    expect(status).toBe(1);
  });

  test("--json keeps stdout", () => {
    const { stdout, stderr, status } = where().jest(["--json", "a.b", "-t", "snaps"], {
      WRONG_REPORTER: "tap",
    });
    assert(() => status === 0 && JSON.parse(stdout).success && stderr.includes("\n1..4\n"));
  });

  test("an unknown format lists the known ones", () => {
    const { stderr, status } = where().jest([], { WRONG_REPORTER: "dots" });
    expect(stderr).toContain(
      'WRONG_REPORTER is "dots", but there is no such format. ' +
        "The formats are default, dot, progress, specdox, markdown, tap, knock.",
    );
    expect(status).toBe(1);
  });
});
