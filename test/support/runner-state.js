// Test files that lean on the runner's state, and what each should come to. They run under the
// newest Jest in test/set-ups, and under each tested version in test/versions.
const { Project } = require("./project");

const HEAD = `const { capturing, config, eventually } = require("wrong-jest");
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const readyAfter = (ms, start = Date.now()) => eventually(() => Date.now() - start > ms, { delay: 20 });
`;

const FILES = {
  "clock.test.js": `${HEAD}
    test("a short test before", () => {}, 250);
    describe("a long hook", () => {
      beforeEach(() => readyAfter(400), 20000);
      test("a short test after a long hook", () => {}, 250);
    });
    describe("a short hook", () => {
      beforeEach(() => eventually(() => false), 900);
      test("a long test after a short hook", () => {}, 20000);
    });`,
  "concurrent.test.js": `${HEAD}
    test.concurrent("a short concurrent test", () => sleep(1), 250);
    test.concurrent("a long concurrent test", async () => { await sleep(20); await readyAfter(400); }, 20000);
    test.concurrent("a concurrent test that runs out", () => eventually(() => false), 1500);`,
  "counted.test.js": `${HEAD}
    config.requireAssertions = true;
    let isChecked = true;
    afterEach(() => { if (isChecked) assert(() => true); });
    test("asserts in a top-level afterEach", () => {});
    test("asserts nowhere", () => { isChecked = false; });`,
  "capturing.test.js": `${HEAD}
    test("captures for ever", () => capturing(() => new Promise(() => {})), 50);
    test("logs after a test", () => console.log("heard after a test"));
    describe("a hook", () => {
      beforeAll(() => capturing(() => new Promise(() => {})), 50);
      test("follows a hook that captures for ever", () => {});
    });
    test("logs after a beforeAll", () => console.log("heard after a beforeAll"));
    describe("another hook", () => {
      afterAll(() => capturing(() => new Promise(() => {})), 50);
      test("precedes a hook that captures for ever", () => {});
    });
    test("logs after an afterAll", () => console.log("heard after an afterAll"));`,
  "helper.js": `exports.check = (total) => assert(() => total > 9);
    exports.forget = () => void assert(async () => false);`,
  "late-concurrent.test.js": `const { forget } = require("./helper");
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    let runs = 0;
    test.concurrent("loads the runtime beside another test", async () => { await null; forget(); });
    test.concurrent("runs beside it", async () => { runs++; await sleep(5); expect(runs).toBe(1); });`,
  "mocked-fs.test.js": `test("asserts while nothing can load", () => {
      const fs = require("node:fs"), total = 7;
      const spies = ["readFileSync", "statSync", "realpathSync"].map((name) => jest.spyOn(fs, name).mockImplementation(() => { throw new Error("mocked"); }));
      try { assert(() => total > 9); } finally { for (const spy of spies) spy.mockRestore(); }
    });`,
  "late.test.js": `const { check, forget } = require("./helper");
    const isLoaded = () => Symbol.for("wrong.state.1") in globalThis;
    test("loads no runtime unasked", () => { jest.resetModules(); expect(isLoaded()).toBe(false); });
    test("loads the runtime in a helper", () => { jest.enableAutomock(); check(7); });
    test("forgets to await in a helper", () => { expect(isLoaded()).toBe(true); forget(); });`,
};

function testRunnerState() {
  let run;
  beforeAll(() => void (run = new Project(FILES, { preset: "wrong-jest" }).results(["-i"])));

  test.each([
    "a short test after a long hook",
    "a long concurrent test",
    "asserts in a top-level afterEach",
    "loads no runtime unasked",
    "runs beside it",
  ])("passes: %s", (title) => {
    expect(run.tests[title]).toMatchObject({ status: "passed", message: "" });
  });

  test.each([
    ["a long test after a short hook", "because the test was about to time out"],
    ["a concurrent test that runs out", "because the test was about to time out"],
    ["asserts nowhere", "This test made no assertion"],
    ["loads the runtime in a helper", "total is 7"],
    ["asserts while nothing can load", "total is 7"],
    ["forgets to await in a helper", "was not awaited"],
  ])("fails: %s", (title, reason) => {
    expect(run.tests[title].message).toContain(reason);
  });

  // Jest 29 runs no hook for a concurrent test, so there it is the file that fails.
  test("fails for an unawaited assertion in a concurrent test", () => {
    const file = run.results.testResults.find(({ name }) => name.includes("late-concurrent"));
    expect(file).toMatchObject({
      status: "failed",
      message: expect.stringContaining("not awaited"),
    });
  });

  test.each(["a test", "a beforeAll", "an afterAll"])(
    "capturing ends when %s times out",
    (what) => {
      expect(run.output).toMatch(RegExp(`console\\.log\\s+heard after ${what}`));
    },
  );

  test("a claim in a helper has its parts under automock", () => {
    const files = {
      "helper.js": FILES["helper.js"],
      "a.test.js": `test("mocked", () => jest.requireActual("./helper").check(7));`,
    };
    const { stderr } = new Project(files, { preset: "wrong-jest", automock: true }).jest();
    expect(stderr).toContain("total is 7");
  });

  describe("lists what plain Jest lists", () => {
    const files = {
      "a.test.js": `test("a passing test", () => {});`,
      "b.test.js": `test("a failing test", () => { throw new Error("no"); }); test("its neighbour", () => {});`,
    };
    const listing = (config, env) => {
      const { stderr } = new Project(files, config).jest(["-i"], env);
      const lines = stderr.match(/^ *(PASS|FAIL|✓|✕|Tests:) .*/gm);
      return lines.map((line) => line.replace(/ \(.*s\)$/, "")).sort();
    };
    const ours = { preset: "wrong-jest" };

    test("for an AI agent", () => {
      expect(listing(ours, { AI_AGENT: "1" })).toEqual(listing({}, { AI_AGENT: "1" }));
    });

    test("for a project that is verbose alone", () => {
      const projects = (own) => [
        { ...own, testRegex: "a.test", verbose: true },
        { ...own, testRegex: "b.test" },
      ];
      const theirs = listing({ projects: projects({}) });
      expect(listing({ ...ours, projects: projects(ours) })).toEqual(theirs);
    });
  });
}

module.exports = { testRunnerState };
