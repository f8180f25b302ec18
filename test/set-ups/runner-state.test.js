// What Wrong reads of the runner's private state, and what it does when that is missing.
const { Project } = require("../support/project");
const { testRunnerState } = require("../support/runner-state");

const preset = "wrong-jest";

describe("under the newest Jest", testRunnerState);

describe("with a part of Jest's state missing", () => {
  /** Each hides a part from Wrong alone: jest-circus has its own references by then. */
  const hideFields = (
    ...names
  ) => `const { expect } = require("@jest/globals"), { getState } = expect;
    expect.getState = () => ({ ...getState(), ${names.map((name) => `${name}: undefined`)} });`;
  const MISSING = {
    events: `delete globalThis[Symbol.for("EVENT_HANDLERS")];`,
    state: `const { getOwnPropertySymbols } = Object;
      Object.getOwnPropertySymbols = (object) =>
        getOwnPropertySymbols(object).filter((key) => key.description !== "JEST_STATE_SYMBOL");`,
    "current test": hideFields(
      "currentTestIdentity",
      "currentConcurrentTestName",
      "currentTestName",
    ),
    count: hideFields("assertionCalls", "testPath"),
  };
  const source = (part) => `const { config, eventually } = require("wrong-jest");
    const { around } = require("wrong-jest/spec");
    let refusal = "";
    try { describe("wrapped", () => { test("${part}: wrapped", () => assert(true)); around((run) => run()); }); } catch (error) { refusal = error.message; }
    config.requireAssertions = "${part}" === "count";
    test("${part}: holds", () => assert(() => true));
    test("${part}: fails", () => { const total = 7; assert(() => total > 9); });
    test("${part}: unawaited", () => { assert(async () => false); });
    test("${part}: never", () => eventually(() => false, { timeout: 30 }));
    test("${part}: idle", () => { config.requireAssertions = true; });
    test("${part}: refusal", () => { throw new Error("Refusal: " + refusal); });`;

  let tests;
  beforeAll(() => {
    const parts = Object.keys(MISSING);
    const files = parts.flatMap((part, n) => [
      [`${n}.test.js`, source(part)],
      [`hide-${n}.js`, MISSING[part]],
    ]);
    const setUp = `require("./hide-" + require("node:path").basename(expect.getState().testPath)[0]);`;
    const config = `const preset = require("wrong-jest/jest-preset");
      module.exports = { ...preset, setupFilesAfterEnv: ["./hide.js", ...preset.setupFilesAfterEnv] };`;
    const project = new Project({
      ...Object.fromEntries(files),
      "hide.js": setUp,
      "jest.config.js": config,
    });
    ({ tests } = project.results(["-i"]));
  });

  describe.each(Object.keys(MISSING))("%s", (part) => {
    test.each([
      ["fails", /total is 7/],
      ["unawaited", /was not awaited/],
      ["never", /Gave up after 30 ms/],
      ["idle", part === "count" ? /cannot read the count/ : /made no assertion/],
    ])("still fails the test that %s", (title, reason) => {
      expect(tests[`${part}: ${title}`].message).toMatch(reason);
    });
  });

  test.each(["events", "state", "current test"])("without the %s, a true claim passes", (part) => {
    expect(tests[`${part}: holds`].status).toBe("passed");
  });

  test.each([
    ["events", "around needs Jest 30"],
    ["state", "around needs the jest-circus"],
  ])("without the %s, around says so", (part, reason) => {
    expect(tests[`${part}: refusal`].message).toContain(reason);
  });
});

test("under jest-jasmine2, an unawaited assertion fails its test", () => {
  const source = `test("unawaited", () => { assert(async () => false); });
    test("awaited", () => assert(async () => true));`;
  const config = { preset, testRunner: "jest-jasmine2" };
  const { tests } = new Project({ "a.test.js": source }, config).results();
  expect(tests.unawaited.message).toContain("was not awaited");
  expect(tests.awaited.status).toBe("passed");
});

test("--detectLeaks finds none in a failure", () => {
  const source = `const { softly } = require("wrong-jest");
    const cart = null, caught = (run) => { try { run(); } catch (error) { return error; } };
    const fail = () => assert(() => cart.total > 9);
    test("false", () => assert(() => cart !== null));
    test("throws", fail);
    test("matcher", () => expect(cart !== null).toBe(true));
    test("softly", () => softly(() => { fail(); fail(); }));
    test("unawaited", () => { assert(async () => false); });
    test("wrapped", () => { throw Object.assign(new Error("outer"), { inner: [caught(fail)] }); });
    describe("a hook", () => { beforeAll(fail); test("after it", () => {}); });`;
  const { stderr } = new Project(
    { "a.test.js": source, ".wrong": "explain_expect" },
    { preset },
  ).jest(["--detectLeaks"]);
  expect(stderr).not.toContain("leaking memory");
  expect(stderr).toMatch(/Tests: +7 failed/);
});
