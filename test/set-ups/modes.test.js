// The report, and the code frame, are the same however Jest is run.
const { PRESETS, Project } = require("../support/project");

const REPORT = `Expected (cart?.lines.pop() === due), but
    cart?.lines.pop() is 4n
                  due is 5n
  where
    cart?.lines is [4n]`;

const testFile = (name) => `import { test } from "@jest/globals";
test("${name}", async () => {
  const cart = { lines: [4n] }, due = 5n;
  cart.self = cart;
  await null;
  ${name === "sync" ? "assert(() =>" : "await assert(async () =>"} cart?.lines.pop() === due);
});
`;

const FILES = { "sync.test.js": testFile("sync"), "async.test.js": testFile("async") };

// Jest runs two quick files in band, unless it is told to watch the workers' memory.
const WORKERS = ["--maxWorkers=2", "--workerIdleMemoryLimit=2GB"];

const MODES = {
  "in band": { args: ["-i"] },
  "with workers": { args: WORKERS },
  "with worker threads": { args: [...WORKERS, "--workerThreads"] },
  "with coverage": { args: ["-i", "--coverage"] },
  "in jsdom": { args: ["-i", "--env=jsdom"] },
  "as native ESM": {
    args: ["-i"],
    type: "module",
    env: { NODE_OPTIONS: "--experimental-vm-modules" },
  },
  "without Jest's globals": { args: ["-i", "--injectGlobals=false"] },
  "with everything mocked": { args: ["-i", "--automock", "--resetModules"] },
  "under the default reporter": { args: ["-i", "--reporters=default"] },
};

describe.each(PRESETS)("%s", (preset) => {
  test.each(Object.entries(MODES))("reports %s", (_, { args, type, env }) => {
    const project = new Project({ ...FILES, "package.json": { type, jest: { preset } } });
    const { status, stderr, tests, results } = project.results(args, env);

    expect([status, tests.sync.message, tests.async.message]).toEqual([1, REPORT, REPORT]);
    expect(stderr.split(REPORT.replaceAll("\n", "\n    "))).toHaveLength(3);
    expect(stderr).toMatch(/^ +> 6 \| {3}assert\(\(\) =>.*\n +\| {3}\^$/m);
    expect(stderr).toMatch(/^ +> 6 \| {3}await assert\(async.*\n +\| {9}\^$/m);
    for (const { assertionResults } of results.testResults) {
      expect(assertionResults[0].failureDetails[0].report).toHaveLength(5);
    }
  });

  test.each(["babel", "v8"])("adds no branch to %s coverage", (provider) => {
    const helper = (name) => `exports.check = (cart, due) => {
      ${name}(() => cart.lines.every((line) => line > 0 && line < due));
      ${name}(cart?.lines.pop() < due);
      ${name}(() => { if (due) return true; return false; });
    };`;
    const project = new Project(
      {
        "rewritten.js": helper("assert"),
        "untouched.js": helper("verify"),
        "a.test.js": `globalThis.verify = assert;
          test.each(["./rewritten", "./untouched"])("%s", (name) => require(name).check({ lines: [1] }, 2));`,
      },
      { preset, coverageProvider: provider, coverageReporters: ["json-summary"] },
    );
    expect(project.jest(["--coverage"]).status).toBe(0);
    const summary = require(project.path("coverage/coverage-summary.json"));
    const [rewritten, untouched] = ["rewritten.js", "untouched.js"].map(
      (name) => summary[project.path(name)],
    );
    expect(untouched.branches.total).toBeGreaterThan(2);
    for (const kind of ["branches", "functions", "lines"])
      expect(rewritten[kind]).toEqual(untouched[kind]);
  });

  test("a cause that could not be sent, or shown, stops no worker", () => {
    const throwing = (name, value) => `test("${name}", () => {
      const broken = () => { throw ${value}; };
      assert(() => broken());
    });`;
    const project = new Project(
      {
        "a.test.js": throwing("live", 'Object.assign(new Error("live"), { big: 1n, fn() {} })'),
        "b.test.js": throwing("escapes", 'new Error("\\x1b[2J")') + throwing("symbol", "Symbol()"),
      },
      { preset },
    );
    const { tests, stderr } = project.results(WORKERS);
    expect(
      Object.values(tests)
        .map(({ message }) => message.split(" raises ")[1])
        .sort(),
    ).toEqual(["Error: \\u001b[2J", "Error: live", "Symbol()"]);
    expect(stderr).toMatch(/Cause:\s+live/);
    expect(stderr).not.toContain("\x1b");
    expect(stderr).not.toContain("babel-plugin-wrong");
  });

  test("concurrent tests answer for their own unawaited assertions", () => {
    const project = new Project(
      {
        "a.test.js": `const pause = (ms) => new Promise((done) => setTimeout(done, ms, true));
          test.concurrent("slow", () => assert(() => pause(80)));
          test.concurrent("careless", async () => { assert(() => pause(20)); });
          test.concurrent("quick", () => assert(() => pause(1)));`,
        "b.test.js": `assert(async () => true); test("innocent", () => {});`,
      },
      { preset },
    );
    const { tests, stderr, results } = project.results(["-i"]);
    const statuses = ["slow", "careless", "quick", "innocent"].map((name) => tests[name].status);
    expect(statuses).toEqual(["passed", "failed", "passed", "passed"]);
    expect(results.numFailedTestSuites).toBe(2);
    expect(stderr).toMatch(/b\.test\.js[^]*not awaited/);
  });

  test("two shards together give the results of one run", () => {
    const file = (n) => [
      `${n}.test.js`,
      `test("${n}", () => { const n = ${n}; assert(n % 2 === 0); });`,
    ];
    const project = new Project(Object.fromEntries([1, 2, 3, 4, 5].map(file)), { preset });
    const [whole, ...shards] = [[], ["--shard=1/2"], ["--shard=2/2"]].map((args) =>
      Object.entries(project.results(["-i", ...args]).tests).map(([name, { status, message }]) => [
        name,
        status,
        message,
      ]),
    );
    expect(shards.map((shard) => shard.length).sort()).toEqual([2, 3]);
    expect(shards.flat().sort()).toEqual(whole.sort());
  });
});
