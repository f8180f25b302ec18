// check, shared, around, refine and require_assertions, in real runs.
const { PRESETS, Project } = require("../support/project");

const HEAD = `import { around, behavesLike, check, group, ok, refine, shared, should } from "wrong-jest/spec";
const pause = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms));
`;

const FILES = {
  "check.test.ts": `${HEAD}check([1, 2], (it) => it.length === 3);
    check({ n: 2 }, ({ n }) => n === 2);
    check(5, (it: number) =>
      it > 1 && // a comment
      it < 9);
    check(Promise.resolve(3), async (it) => (await it) === 4);
    check(null, (it) => it.name);
    check(0, () => true);
    check(1, (it) => { it > 0; });
    const isOdd = (n) => n % 2 === 1;
    check(2, isOdd);`,

  "shared.test.ts": `${HEAD}
    let hooks = 0;
    const aStack = shared("a stack", (make, top) => {
      beforeEach(() => { hooks++; });
      test("pops " + top, () => should(make().pop()).equal(top));
    });
    shared("an unused one", () => { test("is never defined", () => ok()); });
    describe("numbers", () => behavesLike(aStack, () => [1, 2], 2));
    describe("words", () => behavesLike(aStack, () => ["a"], "b"));
    test("keeps its hooks to itself", () => should(hooks).equal(2));`,

  "around.test.ts": `${HEAD}
    import { AsyncLocalStorage } from "node:async_hooks";
    const storage = new AsyncLocalStorage();
    const log = [];
    const logging = (name) => async (run) => { log.push(name); await run(); log.push("/" + name); };
    describe("order", () => {
      describe("inner", () => {
        around(logging("inner"));
        beforeEach(function () { log.push("before"); this.mark = 7; });
        afterEach(() => { log.push("after"); });
        test("is wrapped", function () { log.push("test " + this.mark); });
        test.skip("is skipped", () => {});
        test.todo("is todo");
      });
      around(logging("outer"));
      around(logging("second"));
    });
    test("goes outermost first", () =>
      should(log.join()).equal("before,outer,second,inner,test 7,/inner,/second,/outer,after"));
    describe("storage", () => {
      let next = 0;
      around((run) => storage.run(++next, run));
      test.concurrent.each([1, 2])("sees store %d", async (n) => { await pause(); should(storage.getStore()).equal(n); });
      test("works with done", (done) => { setTimeout(() => { should(storage.getStore()).equal(3); done(); }); });
      test("fails with done", (done) => done(new Error("through done")));
      test("calls done twice", (done) => { done(); done(); });
      test("returns a value", () => 1 === 2);
      test("is a generator", function* () {});
      test.failing("fails as it should", () => should(1).equal(2));
    });
    describe("forgetful", () => {
      around(() => {});
      test("is never run", () => ok());
      test.failing("is never run, though failing", () => ok());
    });
    describe("careless", () => {
      around((run) => { run().catch(() => {}); });
      test("is not waited for", async () => { await pause(); should(1).equal(3); });
    });
    describe("retried", () => {
      jest.retryTimes(1);
      let entered = 0;
      around((run) => (entered++, run()));
      test("is wrapped once a try", () => should(entered).equal(2));
    });`,

  "refine.test.ts": `${HEAD}
    class Cart { add(n) { return n + 1; } }
    const { add } = Cart.prototype;
    const [cart, other] = [new Cart(), new Cart()];
    let log;
    beforeEach(() => { log = []; });
    test("refines one object", () => {
      refine(cart, "add", function (n) { log.push(this === cart, n); });
      refine(cart, "add", () => { log.push("second"); });
      expect([cart.add(1), other.add(2), log, Object.keys(cart)]).toEqual([2, 3, [true, 1, "second"], []]);
      expect([cart.add.name, cart.add.length]).toEqual(["add", 1]);
    });
    test("refines all instances", () => {
      refine(Cart.prototype, "add", (n) => { log.push(n); });
      refine(cart, "add", () => { log.push("own"); });
      cart.add(1); other.add(2);
      const bound = new Cart();
      bound.add = bound.add.bind(bound);
      bound.add(3);
      expect(log).toEqual(["own", 1, 2, 3]);
    });
    test("is undone after the test", () => {
      expect([Reflect.ownKeys(cart), Cart.prototype.add]).toEqual([[], add]);
    });
    test("outlives an assignment", () => {
      const object = { say: () => "old" };
      const undo = refine(object, "say", () => { log.push("hook"); });
      const old = object.say;
      const fresh = () => old() + " and new";
      object.say = fresh;
      expect([object.say(), log]).toEqual(["old and new", ["hook"]]);
      undo(); undo();
      expect(Object.getOwnPropertyDescriptor(object, "say")).toEqual({ value: fresh, writable: true, enumerable: true, configurable: true });
    });
    test("undoes one hook at a time", () => {
      const hook = () => { log.push("hook"); };
      const undo = refine(cart, "add", hook);
      refine(cart, "add", hook);
      undo();
      cart.add(1);
      expect(log).toEqual(["hook"]);
    });
    test("works beside spies", () => {
      refine(other, "add", () => { log.push("hook"); });
      const spy = jest.spyOn(other, "add");
      other.add(1);
      spy.mockRestore();
      other.add(1);
      expect([log, other.add(5)]).toEqual([["hook", "hook", "hook"], 6]);
    });
    test("refuses bad input", () => {
      expect(() => refine(Cart, "add", () => {})).toThrow(/"add" is undefined.*prototype/);
      expect(() => refine(Object.freeze({ add }), "add", () => {})).toThrow("frozen");
      expect(() => refine(cart, "add")).toThrow("needs an object and a hook");
      expect(() => around(() => {})).toThrow("after the tests had started");
      expect(() => check(1)).toThrow("check(target, (it) => claim)");
      expect(() => check(1, (a, b) => a === b)).toThrow("check(target, (it) => claim)");
      expect(() => behavesLike("a stack")).toThrow("needs what shared returned, not a string");
      expect(() => shared(() => {})).toThrow("needs a name and a function");
      expect(() => group("a,b", () => {})).toThrow('could not pick a group named "a,b"');
    });`,

  "strict/.wrong": "require_assertions",
  "strict/required.test.ts": `${HEAD}
    beforeAll(() => assert(true));
    test("makes none", () => {});
    test("uses assert", () => assert(true));
    test("uses expect", () => expect(1).toBe(1));
    test("uses ok", () => ok());
    check(1, (it) => it === 1);
    test("declares none", () => { expect.assertions(0); });
    test("throws", () => { throw new Error("its own"); });
    test.failing("throws as it should", () => { throw new Error(); });
    test.skip("skips", () => {});
    test.todo("waits");
    describe("together", () => {
      test.concurrent("asserts early", async () => { expect(1).toBe(1); await pause(30); });
      test.concurrent("never asserts", async () => { await pause(5); });
      test.concurrent("asserts late", async () => { await pause(15); assert(true); });
    });`,
  "strict/off.test.ts": `import { config } from "wrong-jest";
    config.requireAssertions = false;
    test("is let off", () => {});`,
};

const ISOLATED = `import { expect, test } from "@jest/globals";
  import { around, check, should } from "wrong-jest/spec";
  let wrapped = 0;
  around((run) => (wrapped++, run()));
  check([1],
    (list) => list.length >
      1);
  test("loads it again", () => { require("wrong-jest/spec").should(1).not; });
  test("is still wrapped", () => { should(wrapped).equal(3); expect(globalThis.test).toBe(undefined); });`;

describe.each(PRESETS)("under %s", (preset) => {
  let tests, cases;
  const casesOf = (file) => cases.find(({ name }) => name.endsWith(file)).assertionResults;
  const failedIn = (file) =>
    casesOf(file)
      .filter(({ status }) => status === "failed")
      .map(({ title }) => title);

  beforeAll(() => {
    const isolated = { automock: true, resetModules: true, injectGlobals: false };
    const projects = [{ preset }, { preset, ...isolated, testMatch: ["**/isolated.ts"] }];
    const project = new Project(
      { ...FILES, "isolated.ts": ISOLATED },
      { projects, workerIdleMemoryLimit: "4GB" },
    );
    const run = project.results(["-w", "2", "--testLocationInResults"]);
    [tests, cases] = [run.tests, run.results.testResults];
  });

  test("check names a test by its claim", () => {
    expect(casesOf("check.test.ts").map(({ title, status }) => `${status}: ${title}`)).toEqual([
      "failed: it.length === 3",
      "passed: n === 2",
      "passed: it > 1 && it < 9",
      "failed: (await it) === 4",
      "failed: it.name",
      "passed: true",
      "failed: { it > 0; }",
      "failed: isOdd",
    ]);
  });

  test("check reports the parts, from the user's line", () => {
    const { message, stack } = tests["it.length === 3"];
    expect(message).toBe(
      "Expected (it.length === 3), but\n    it.length is 2\n  where\n    it is [1, 2]",
    );
    expect(stack).toMatch(/\]\n {4}at .*check\.test\.ts:3:/);
    assert(() => casesOf("check.test.ts")[0].location.line === 3);
    assert(() => tests["(await it) === 4"].message.includes("(await it) is 3"));
    assert(() => tests["it.name"].message.includes("it raises TypeError"));
    assert(() => tests["{ it > 0; }"].message.includes("the block returned nothing"));
    assert(() => tests.isOdd.message.includes("write the block in the call"));
  });

  test("behavesLike defines the shared tests in each place", () => {
    expect(casesOf("shared.test.ts").map((it) => `${it.status}: ${it.fullName}`)).toEqual([
      "passed: numbers behaves like a stack pops 2",
      "failed: words behaves like a stack pops b",
      "passed: keeps its hooks to itself",
    ]);
  });

  test("around wraps tests, and hides no failure", () => {
    const reasons = {
      "fails with done": "through done",
      "calls done twice": "called done more than once",
      "returns a value": "may return only a promise",
      "is a generator": "cannot wrap a generator",
      "is never run": "ended without calling run",
      "is never run, though failing": "ended without calling run",
      "is not waited for": "Expected 1 to equal 3",
    };
    expect(failedIn("around.test.ts")).toEqual(Object.keys(reasons));
    for (const [title, reason] of Object.entries(reasons)) {
      assert(() => tests[title].message.includes(reason));
    }
  });

  test("refine hooks methods, and bad input is refused", () => {
    const refining = casesOf("refine.test.ts");
    expect(refining.flatMap(({ failureMessages }) => failureMessages)).toEqual([]);
    assert(() => refining.length === 7);
  });

  test("require_assertions fails just the tests that make none", () => {
    expect(failedIn("required.test.ts")).toEqual(["makes none", "throws", "never asserts"]);
    expect(tests["makes none"].stack).toMatch(/made no assertion.*\n.*required\.test\.ts:5:/);
    deny(() => tests.throws.stack.includes("made no assertion"));
    assert(() => tests["is let off"].status === "passed");
  });

  test("it works with automock, resetModules and no globals", () => {
    assert(() => tests["list.length > 1"].message.includes("list is [1]"));
    assert(() => tests["loads it again"].message.includes("ends without a call"));
    assert(() => tests["is still wrapped"].status === "passed");
  });
});
