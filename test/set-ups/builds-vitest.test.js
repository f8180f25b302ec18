// The Vite plugin, and what the runtime does for Vitest: it counts assertions, keeps to the test's
// timeout, and fails a test that does not await an assertion. test/versions runs this file on the newest
// Vitest too.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { copyExample, npmTest } = require("../support/example");
const { writeFiles } = require("../support/write-files");

const IMPORTS = `
import { assert, capturing, deny, eventually, softly } from "babel-plugin-wrong/runtime";
import { aroundEach, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const ready = false;
`;

const COUNTING = `${IMPORTS}
test("assertions", () => { expect.assertions(3); assert(() => 1); deny(0); expect(1).toBe(1); });
test("hasAssertions", () => { expect.hasAssertions(); assert(() => true); });
test("async", async () => {
  expect.assertions(2);
  await assert(async () => true);
  let tries = 0;
  await eventually(() => ++tries === 3, { delay: 1 });
});
test("context assertions", ({ expect }) => { expect.assertions(2); assert(1); expect(1).toBe(1); });
test("context hasAssertions", ({ expect }) => { expect.hasAssertions(); assert(() => true); });
test("too many", () => { expect.assertions(1); assert(1); assert(2); });
test("context too many", ({ expect }) => { expect.assertions(1); assert(1); assert(2); });
test("none", () => { expect.hasAssertions(); });

describe.concurrent("a pair", () => {
  test("asserts", async () => { await sleep(20); assert(() => true); });
  test("is idle beside it", async ({ expect }) => { expect.hasAssertions(); await sleep(200); });
});
describe.concurrent("another pair", () => {
  test("outlasts the other", async ({ expect }) => {
    expect.assertions(1);
    await sleep(200);
    assert(() => true);
  });
  test("ends at once", () => {});
});
`;

const TIMING = `${IMPORTS}
const timeout = 1500;
test("at once", { timeout }, () => eventually(() => ready));
test("after other work", { timeout }, async () => { await sleep(500); await eventually(() => ready); });
test("under fake timers", { timeout }, async () => {
  vi.useFakeTimers({ now: 0 });
  await eventually(() => ready).finally(vi.useRealTimers);
});
describe("a hook", () => {
  beforeEach(() => eventually(() => ready), timeout);
  test("in a hook", { timeout: 60_000 }, () => {});
});
describe.concurrent("a pair", () => {
  test("beside another", { timeout }, () => eventually(() => ready));
  test("ends at once", { timeout }, () => {});
});

const thirdTry = (tries = 0) => eventually(() => ++tries === 3, { delay: 20 });
describe("a slow hook", () => {
  beforeEach(() => sleep(timeout));
  test("after a slow hook", { timeout }, () => thirdTry());
});
test("on a retry", { timeout, retry: 1 }, ({ task }) =>
  task.result.retryCount ? thirdTry() : eventually(() => ready));

const readyAfter = (ms, start = Date.now()) => eventually(() => Date.now() - start > ms, { delay: 20 });
const short = { timeout: 300 };
describe("around", () => {
  aroundEach(async (run) => { await readyAfter(350); await run(); await readyAfter(350); });
  test("in aroundEach", short, () => {});
});
const withFixture = test.extend({ shop: async ({}, use) => { await use(1); await readyAfter(350); } });
withFixture("in a fixture's teardown", short, ({ shop }) => {});
describe.concurrent("suites", () => {
  describe("slow", () => {
    beforeAll(async () => { await sleep(20); await readyAfter(350); });
    test("in a concurrent suite", { concurrent: false }, async () => { await sleep(20); await readyAfter(350); });
  });
  describe("quick", () => { for (let n = 0; n < 9; n++) test("quick", { ...short, concurrent: false }, () => sleep(80)); });
});
`;

/** `{ status, message }` by title. */
const byTitle = (files) =>
  Object.fromEntries(
    files
      .flatMap(({ assertionResults }) => assertionResults)
      .map(({ title, status, failureMessages }) => [
        title,
        { status, message: failureMessages.join("\n") },
      ]),
  );

function resultsOf(project, args) {
  npmTest(project, ["--reporter=json", "--outputFile=results.json", ...args]);
  return byTitle(JSON.parse(fs.readFileSync(project.path("results.json"), "utf8")).testResults);
}

const testsOf = (source, args = []) =>
  resultsOf(copyExample("vitest", { "test/own.test.js": source }), ["own", ...args]);

describe.each(["forks", "vmThreads"])("counting, in the %s pool", (pool) => {
  let tests;
  beforeAll(() => void (tests = testsOf(COUNTING, [`--pool=${pool}`])));

  test.each([
    "assertions",
    "hasAssertions",
    "async",
    "context assertions",
    "context hasAssertions",
    "outlasts the other",
  ])("passes: %s", (title) => {
    assert(() => tests[title].status === "passed");
  });

  test.each([
    ["too many", "to be 1, but got 2"],
    ["context too many", "to be 1, but got 2"],
    ["none", "but got none"],
    ["is idle beside it", "but got none"],
  ])("fails: %s", (title, reason) => {
    assert(() => tests[title].message.includes(reason));
  });
});

describe("eventually", () => {
  let tests;
  beforeAll(() => void (tests = testsOf(TIMING)));

  test.each(["at once", "after other work", "under fake timers", "in a hook", "beside another"])(
    "gives up before Vitest does: %s",
    (title) => {
      const { message } = tests[title];
      assert(() => message.startsWith("AssertionFailedError: Expected ready"));
      assert(() => message.includes("because the test was about to time out"));
    },
  );

  test.each([
    "after a slow hook",
    "on a retry",
    "in aroundEach",
    "in a fixture's teardown",
    "in a concurrent suite",
  ])("has its whole time %s", (title) => {
    assert(() => tests[title].status === "passed", tests[title].message);
  });
});

describe("the plugin", () => {
  const FILES = {
    "test/unawaited.test.js": `${IMPORTS}
      test("forgets", () => { const tea = 0; assert(async () => tea > 1); });
      test("awaits", () => assert(async () => true));
      describe.concurrent("a pair", () => {
        test("forgets beside another", async () => { await sleep(5); assert(() => sleep(5)); });
        test("awaits beside another", () => assert(async () => !(await sleep(40))));
      });`,
    "test/outside.test.js": `${IMPORTS} assert(async () => false); test("follows it", () => {});`,
    "test/capturing.test.js": `${IMPORTS}
      test("captures for ever", { timeout: 50 }, () => capturing(() => new Promise(() => {})));
      test("logs", () => console.log("heard " + "later"));`,
    "test/kinds.test.tsx": `${IMPORTS}
      import raw from "./helper.ts?raw";
      import { check } from "./helper";
      vi.mock("./stock", () => ({ jam: 0 }));
      const none = null as { size: number } | null, element = () => <b />;
      test("helper", () => check());
      test("raw", () => assert(() => raw.includes("assert(() => jam > 1)")));
      test("throws", () => assert(() => none!.size > 1));
      test("softly", () => softly(() => { assert(ready); assert(ready); }));
      test("indirect", () => [assert][0]!(() => ready));
      test("extended", () => { try { assert(ready); } catch (error) { error.message += "\\nin the shop"; throw error; } });`,
    "test/helper.ts": `import { assert } from "babel-plugin-wrong/runtime"; import { jam } from "./stock";
export const check = (): void => { assert(() => jam < 9); assert(() => jam > 1); };`,
    "test/stock.ts": "export const jam: number = 5;",
    "test/set/.wrong": "alias_assert :is\nnode_assert\nexplain_expect\n",
    "test/set/settings.test.js": `import ok from "node:assert"; import { expect, test } from "vitest";
      const shop = { salt: 0, rice: 0, milk: 0 };
      test("alias", () => is(() => shop.salt > 1));
      test("node:assert", () => ok(shop.rice > 1));
      test("expect", () => expect(shop.milk > 1).toBe(true));`,
    "test/chai.test.js": `test("chai's global assert", () => { assert(true); assert.equal(1, 1); });`,
    "test/block.test.js": `test("chai's, with a block", () => { assert(() => 1 === 2); });`,
    "test/meta.test.js": `// @vitest-environment jsdom
      ${IMPORTS}
      test("a glob in a claim", () => assert(() => Object.keys(import.meta.glob("./st*.ts")).length === 1));
      test("a URL in a claim", () => assert(() => new URL("./stock.ts", import.meta.url).protocol === "http:"));`,
    "test/set/in-source.js": `const shop = { oil: 0 };
      if (import.meta.vitest) {
        const { expect, test } = import.meta.vitest;
        test("in source", () => expect(shop.oil > 1).toBe(true));
        test("a glob in expect", () => expect(Object.keys(import.meta.glob("../st*.ts", { eager: true }))).toHaveLength(1));
      }`,
    // A config that strips the application's claims must leave those of its tests.
    "vitest.config.js": `import wrong from "babel-plugin-wrong/vite";
      export default { plugins: [wrong({ strip: true })], test: { includeSource: ["test/set/in-*.js"] } };`,
  };

  let output, files, tests;
  beforeAll(() => {
    const project = copyExample("vitest", FILES);
    const reporters = ["verbose", "junit", "github-actions", "json"].map(
      (name) => `--reporter=${name}`,
    );
    const outputs = ["--outputFile.json=results.json", "--outputFile.junit=results.xml"];
    ({ output } = npmTest(project, ["--globals", ...reporters, ...outputs]));
    output += fs.readFileSync(project.path("results.xml"), "utf8");
    files = JSON.parse(fs.readFileSync(project.path("results.json"), "utf8")).testResults;
    tests = byTitle(files);
  });

  test.each([
    ["forgets", /was not awaited[^]*tea is 0[^]*unawaited\.test\.js:7:/],
    ["forgets beside another", /was not awaited/],
    ["helper", /jam is 0\n +at .*helper\.ts:2:59/],
    ["throws", /none!\.size/],
    ["indirect", /Parts need a direct call/],
    ["extended", /in the shop/],
    ["alias", /shop\.salt is 0/],
    ["node:assert", /shop\.rice is 0/],
    ["expect", /shop\.milk is 0/],
    ["in source", /shop\.oil is 0/],
  ])("fails: %s", (title, reason) => {
    expect(tests[title].message).toMatch(reason);
  });

  test.each([
    "awaits",
    "awaits beside another",
    "follows it",
    "raw",
    "chai's global assert",
    "a glob in a claim",
    "a glob in expect",
    "a URL in a claim",
  ])("passes: %s", (title) => assert(() => tests[title].status === "passed", tests[title].message));

  test("fails a file for an unawaited assertion outside its tests", () => {
    const { status, message } = files.find(({ name }) => name.includes("outside"));
    assert(() => status === "failed" && message.includes("was not awaited"));
  });

  test("refuses a block that is given to chai's global assert", () => {
    const { status, message } = files.find(({ name }) => name.includes("block"));
    assert(() => status === "failed" && /block\.test\.js:1:\d+: /.test(message));
  });

  test("ends a capture with its test", () => expect(output).toContain("heard later"));

  test("has the reporters print the message alone", () => {
    expect(output).toContain("<failure");
    expect(output).toContain("::error");
    expect(output).not.toMatch(/Serialized Error|Unhandled/);
  });
});

test("without the plugin, and with a runner that Wrong cannot follow, failures still fail", () => {
  const project = copyExample("vitest", {
    "vitest.config.js": `export default { test: { runner: "./runner.js" } };`,
    "runner.js": `export { TestRunner as default } from "vitest";`,
    "test/own.test.js": `${IMPORTS}
      assert(async () => ready);
      test("forgets", () => { assert(async () => ready); });
      test("never", () => eventually(() => ready, { timeout: 30 }));
      test("times out", { timeout: 200 }, () => eventually(() => ready));`,
  });
  const { output } = npmTest(project, ["own"]);
  expect(output).toMatch(/Tests +3 failed/);
  expect(output).toMatch(/Expected ready\n.*\n?The test timed out before the 5000 ms/);
  expect(output).toContain("Unhandled Rejection");
  expect(output).toContain("add wrong() to its plugins");
});

test("without any of Vitest's globals, failures still fail", () => {
  const project = copyExample("vitest", {
    "vitest.config.js": `export default { test: { setupFiles: ["./hide.cjs"] } };`,
    "hide.cjs": `const names = ["__vitest_worker__", Symbol.for("$$jest-matchers-object")];
      const kept = names.map((name) => Object.getOwnPropertyDescriptor(globalThis, name));
      if (!names.every((name) => delete globalThis[name])) throw new Error("not hidden");
      require("babel-plugin-wrong/runtime");
      names.forEach((name, at) => Object.defineProperty(globalThis, name, kept[at]));`,
    "test/own.test.js": `${IMPORTS}
      test("holds", () => deny(() => ready));
      test("fails", () => assert(() => ready));
      test("forgets", async () => { assert(async () => ready); await sleep(5); });`,
  });
  const { output, status } = npmTest(project, ["own"]);
  expect(output).toMatch(/Tests +1 failed \| 2 passed/);
  expect([output.includes("Unhandled Rejection"), status]).toEqual([true, 1]);
});

describe("with projects", () => {
  const CONFIG = `import wrong from "babel-plugin-wrong/vite"; export default { plugins: [wrong()], test: `;
  const CLAIM = `${IMPORTS} test("TITLE", () => { const tea = 0; assert(() => tea > 1); });`;

  let tests, stranger;
  beforeAll(() => {
    // From here, no package can be found by its name.
    stranger = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "wrong-test-")));
    writeFiles(stranger, {
      ".wrong": "explain_expect\n",
      "a.test.js": `test("stranger", () => { const shop = { jam: 0 }; expect(shop.jam > 1).toBe(true); });`,
    });
    const projects = ["ui", "api", "shared", "bundled"];
    const project = copyExample("vitest", {
      "vitest.config.js": `${CONFIG} { projects: ${JSON.stringify(projects)} } };`,
      "ui/vitest.config.js": "export default {};",
      "ui/a.test.js": CLAIM.replace("TITLE", "without the plugin"),
      "api/vitest.config.js": `${CONFIG} {} };`,
      "api/a.test.js": CLAIM.replace("TITLE", "with the plugin"),
      "shared/vitest.config.js": `${CONFIG} { globals: true, dir: ${JSON.stringify(stranger)} } };`,
      // Angular's builder has these settings, and so gets the runtime's ES modules.
      "bundled/vitest.config.js": `${CONFIG} { isolate: false, environment: "jsdom" }, resolve: { conditions: ["module"] } };`,
      // Vitest runs the longer file first, and this one does not load the runtime.
      "bundled/first.test.js": `import { test } from "vitest"; test("first", () => {});${" ".repeat(999)}`,
      "bundled/a.test.js": `${IMPORTS} import { createRequire } from "node:module";
        test("as ES modules", { timeout: 1500 }, () => {
          expect(assert).not.toBe(createRequire(import.meta.url)("babel-plugin-wrong/runtime").assert);
          return eventually(() => ready);
        });`,
    });
    tests = resultsOf(project, ["--maxWorkers=1"]);
  });
  afterAll(() => fs.rmSync(stranger, { recursive: true }));

  test.each([
    ["with the plugin", /tea is 0/],
    ["without the plugin", /the project's own config, in \S+ui\.\n/],
    ["stranger", /jam(?: is|:) 0/],
    ["as ES modules", /because the test was about to time out/],
  ])("explains: %s", (title, reason) => expect(tests[title].message).toMatch(reason));
});
