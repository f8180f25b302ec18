// What the runtime does for Vitest: it counts assertions, and keeps to the test's timeout.
const fs = require("node:fs");
const { copyExample, npmTest } = require("../support/example");

const IMPORTS = `
import { assert, deny, eventually } from "babel-plugin-wrong/runtime";
import { beforeEach, describe, expect, test, vi } from "vitest";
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
`;

/** `{ status, message }` by title. */
function testsOf(source, args = []) {
  const project = copyExample("vitest", { "test/own.test.js": source });
  npmTest(project, ["own", "--reporter=json", "--outputFile=results.json", ...args]);
  const { testResults } = JSON.parse(fs.readFileSync(project.path("results.json"), "utf8"));
  return Object.fromEntries(
    testResults[0].assertionResults.map(({ title, status, failureMessages }) => [
      title,
      { status, message: failureMessages.join("\n") },
    ]),
  );
}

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

  test.each(["after a slow hook", "on a retry"])("has the test's whole time %s", (title) => {
    assert(() => tests[title].status === "passed");
  });
});
