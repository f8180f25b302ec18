// Each case is the body of a test in a real run, and then the message that it fails with, if any.
const { PRESETS, Project } = require("../support/project");

const UNFINISHED = (chain) => expect.stringContaining(`${chain} ends without a call`);
const like = expect.stringContaining;

const PASSING = [
  `should({ a: [1] }).equal({ a: [expect.any(Number)] })`,
  `should(1).not.to.equal(2); should(1).not.not.equal(1)`,
  `should(list).be.same(list); should([]).not.be.same([]); should(NaN).be.same(NaN)`,
  `should(0.505).be.close(0.5, 0.01); should(new Date(5)).be.close(new Date(9), 10)`,
  `const sticky = /b/g; should("abc").match(sticky); should("abc").match(sticky)`,
  `should("a.c").match("."); should("abc").not.match(".")`,
  `should([]).be.an.instanceOf(Array); should({}).not.be.an.instanceOf(Array)`,
  `should(require("node:fs").readdirSync(".")).be.an.instanceOf(Array)`,
  `should("a").respondTo("trim"); should(null).not.respondTo("trim")`,
  `should(1).be.lt(2n); should(2).be.lte(2); should("b").be.gt("a"); should(2).be.gte(2)`,
  `should(2).not.be.lt(2); should(2).not.be.gt(2); should(new Date(1)).be.lt(new Date(2))`,
  `should(list).includes(2); should("abc").startsWith("b", 1); should(new Set()).not.has(1)`,
  `should(4).satisfy(isEven); await should(3).not.satisfy(async (n) => isEven(n))`,
  `const error = should(parse).raise(RangeError); expect(error.message).toBe("empty")`,
  `const error = await should(async () => parse()).raise(); expect(error.name).toBe("RangeError")`,
  `should(() => require("node:fs").readFileSync("absent")).raise(Error)`,
  `should(() => { throw undefined; }).raise(); should(() => 1).not.raise()`,
  `let n = 0; should(() => n++).change(() => n); should(() => n).not.change(() => [n])`,
  `let n = 0; await should(async () => (await 0, n++)).change(async () => n)`,
  `should(() => console.log("hi")).output("hi\\n"); should(() => {}).not.output(/./)`,
  `await should(async () => (await 0, process.stdout.write("hi"))).output(/h/)`,
  `should(1).blaming(() => { throw new Error("called"); }).equal(1)`,
  `const it = should(1).be; it.lt(2); it.not.lt(1); it.gt(0)`,
  `expect.assertions(4); should(1).equal(1); ok(); await should(async () => parse()).raise(); assert(true)`,
  `softly(() => should(() => should(1).equal(2)).raise(AssertionFailedError))`,
  `config.verbose = true; const said = capturing(() => should(1).be.lt(2)); config.verbose = false;
   expect(said).toBe("Confirmed 1 to be less than 2\\n")`,
];

const FAILING = [
  [`should(4).equal(5)`, "Expected 4 to equal 5"],
  [`should("a").not.equal("a")`, `Didn't expect "a" to equal "a"`],
  [`should(list).not.includes(3)`, "Didn't expect [1, 2, 3].includes(3)"],
  [`should(new Map()).get("k")`, like(`.get("k"), but\n    the result is undefined`)],
  [
    `should(0.52).blaming("after scaling").be.close(0.5, 0.01)`,
    "after scaling: Expected 0.52 to be close to 0.5, but\n" +
      "    They are 0.02 apart, and the tolerance is 0.01.",
  ],
  [`should(2).not.blaming(() => "lazy").be.gte(1)`, "lazy: Didn't expect 2 to be at least 1"],
  [
    `should({}).be.same({})`,
    expect.stringMatching(/^Expected {} to be the same as {}, but\n.*equal/s),
  ],
  [`should("abc").match(/x/)`, `Expected "abc" to match /x/`],
  [`should({}).be.an.instanceOf(Map)`, "Expected {} to be an instance of Map"],
  [`should({ a: 1 }).respondTo("a")`, `Expected { a: 1 } to respond to "a"`],
  [`should(3).satisfy(isEven)`, "Expected 3 to satisfy isEven"],
  [`should(3).satisfy(isEven, "be even")`, "Expected 3 to be even"],
  [`should(3).satisfy((n) => n > 3)`, "Expected 3 to satisfy ((n) => n > 3)"],
  [
    `should(() => Number("7")).raise(RangeError)`,
    `Expected Number("7") to raise RangeError, but\n    its result is 7`,
  ],
  [
    `should(() => parse()).raise(TypeError)`,
    "Expected parse() to raise TypeError, but\n    it raises RangeError: empty",
  ],
  [
    `await should(async () => parse()).not.raise(TypeError)`,
    "Didn't expect parse() to raise TypeError, but\n    it raises RangeError: empty",
  ],
  [
    `should(() => list.at(0)).change(() => list.length)`,
    "Expected list.at(0) to change list.length, but\n" +
      "    the value before is 3\n    the value after is 3",
  ],
  [
    `should(() => console.log("ho")).output(/hi/)`,
    `Expected console.log("ho") to output /hi/, but\n    its output is "ho\\n"`,
  ],
  [`should("\\u001b[2J").equal("")`, like(`Expected "\\u001b[2J" to equal ""`)],
  [`should(process.env).equal({})`, expect.not.stringContaining("PATH")],
  [`flunk("not written yet")`, "not written yet: Flunked"],
  [`should(1).satisfy((n) => assert(() => n > 1))`, "Expected (n > 1), but\n    n is 1"],
  [
    `softly(() => { should(1).equal(2); flunk(); assert(() => !list); })`,
    expect.stringMatching(/^3 assertions failed:.*Expected 1 to equal 2.*Flunked.*!list/s),
  ],
  [
    `const undo = registerFormatter({ name: "sums", describe: (it) => it.operator + " by " + (it.second - it.first) });
     try { should(7).be.gt(9); } finally { undo(); }`,
    "Expected 7 to be greater than 9, but\n    > by 2",
  ],

  // None of these may pass, least of all under `not`.
  [
    `should(1).not.eqaul(2)`,
    like(`Neither should nor its subject, a number, has a method "eqaul"`),
  ],
  [`should(null).not.includes(2)`, like(`its subject, null, has a method "includes"`)],
  [`should(true).be.ok`, like(`has a method "ok". End the chain by calling equal, same,`)],
  [`should({ ok: false }).not.be.ok`, like("The subject's ok is a boolean, not a method.")],
  [`should(false)`, UNFINISHED("should(…)")],
  [`should(1).not.be`, UNFINISHED("should(…).not.be")],
  [`should(list).not.includes`, UNFINISHED("should(…).not.includes")],
  [`await should(1).blaming("why")`, UNFINISHED("should(…).blaming(…)")],
  [`const it = should(1); it.not.equal; it.equal(1)`, UNFINISHED("should(…).not.equal")],
  [`should(1).not.be(2)`, like("should(…).not.be checks nothing, and cannot be called.")],
  [`should(1).equal.not(2)`, "should(…).equal must be called: should(…).equal(…)."],
  [`should(1, "why").equal(1)`, like("should takes one subject")],
  [`should(1).not.equal()`, "should(…).not.equal takes 1 argument, but was given 0."],
  [`should(Promise.resolve(1)).not.equal(1)`, like("Put await before the promise.")],
  [`should(undefined).not.be.lt(1)`, like("or two Dates, not undefined and a number.")],
  [`should("1").not.be.close(1)`, like("not a string and a number.")],
  [`should(null).not.match(/x/)`, like("needs a string, and a RegExp or a string, not null")],
  [`should(1).not.be.instanceOf(undefined)`, like("needs a class, not undefined.")],
  [`should(1).not.raise()`, like("needs a function as its subject, not a number.")],
  [`should(parse).raise(undefined)`, like("needs a class, not undefined.")],
  [`should(function* () { parse(); }).not.raise()`, like("a generator does not run")],
  [`should(1).not.satisfy((n) => { n > 0; })`, like("the block returned nothing")],
  [`should(1).satisfy(() => isEven)`, like("its value is a function")],
  [`should(1).not.satisfy(parse)`, like("but\n    it raises RangeError: empty")],
  [`should(parse).not.output("x")`, like("but\n    it raises RangeError: empty")],
  [`const a = []; should(() => a.push(1)).not.change(() => a)`, like("the same object twice")],
  [`should(async () => 1).raise()`, like("This async assertion was not awaited")],
  [`should({ async has() { return false; } }).has()`, like("This async assertion was not awaited")],
  [`ok(false)`, like("ok takes no claim")],
];

const LONG = `const [first, second] = ["Lovelace", "Lovelase"].map((name) => ({ id: 1815, born: "London", user: { name } }));`;

const HEAD = `import { flunk, ok, should } from "wrong-jest/spec";
import { AssertionFailedError, capturing, config, equal, registerFormatter, softly } from "wrong-jest";
const list = [1, 2, 3];
const isEven = (n: number) => n % 2 === 0;
function parse() { throw new RangeError("empty"); }
`;

const fileOf = (cases) =>
  HEAD +
  Object.entries(cases)
    .map(([name, code]) => `test("${name}", async () => { ${code.replaceAll("\n", " ")}; });\n`)
    .join("");

const numbered = (word, codes) => Object.fromEntries(codes.map((code, at) => [word + at, code]));

describe.each(PRESETS)("should, under %s", (preset) => {
  let run;
  beforeAll(() => {
    const files = {
      "passing.test.ts": fileOf(numbered("pass", PASSING)),
      "failing.test.ts": fileOf(
        numbered(
          "fail",
          FAILING.map(([code]) => code),
        ),
      ),
      "long.test.ts": fileOf({
        should: `${LONG} should(first).equal(second)`,
        assert: `${LONG} assert(() => equal(first, { ...second }))`,
      }),
      "outside.test.ts": `${HEAD} should(1).be; test("inside", () => ok());
        test.failing("cut short", () => should(1).equal(parse()));`,
      "concurrent.test.ts": `${HEAD}
        const pause = () => new Promise((resolve) => setTimeout(resolve, 5));
        test.concurrent("slow chain", async () => { const it = should(1); await pause(); it.equal(1); });
        test.concurrent("quick chain", async () => { should(1).not; });`,
      "light.test.ts": `import { should } from "wrong-jest/spec";
        test("loads no reports", () => {
          const { host } = globalThis[Symbol.for("wrong.state.1")];
          const load = jest.spyOn(host, "loadReports");
          should([1]).equal([1]);
          should(() => JSON.parse("")).raise(SyntaxError);
          expect(load).not.toHaveBeenCalled();
          expect(() => should(1).equal(2)).toThrow();
          expect(load).toHaveBeenCalled();
        });`,
    };
    run = new Project(files, { preset, workerIdleMemoryLimit: "4GB" }).results(["-w", "2"]);
  });

  test.each(PASSING.map((code, at) => [code, at]))("passes: %s", (_, at) => {
    expect(run.tests[`pass${at}`]).toMatchObject({ status: "passed", message: "" });
  });

  test.each(FAILING.map((each, at) => [...each, at]))("fails: %s", (_, message, at) => {
    const { status, stack, message: actual } = run.tests[`fail${at}`];
    expect({ status, message: actual.split(/\n+Cause:/)[0] }).toEqual({
      status: "failed",
      message,
    });
    const line = HEAD.split("\n").length + at;
    expect(/\n {4}at .*/.exec(stack)[0]).toContain(`failing.test.ts:${line}:`);
  });

  test("long values get the same details as in a claim", () => {
    const [headline, ...details] = run.tests.should.message.split("\n");
    expect(headline).toBe("Expected the subject to equal the wanted value, but");
    expect(details).toEqual(['    .user.name is "Lovelace", wanted "Lovelase"']);
    expect(run.tests.assert.message).toContain(details[0].trim());
  });

  test("an unfinished chain outside a test fails the file", () => {
    const file = run.results.testResults.find(({ name }) => name.endsWith("outside.test.ts"));
    assert(() => file.status === "failed" && file.message.includes("should(…).be ends without"));
  });

  test("an unfinished chain fails its own concurrent test", () => {
    assert(() => run.tests["slow chain"].status === "passed");
    assert(() => run.tests["quick chain"].message.startsWith("should(…).not ends without"));
  });

  test("a chain that an expected error cut short is no mistake", () => {
    assert(() => run.tests["cut short"].status === "passed");
  });

  test("a passing check loads no report code", () => {
    assert(() => run.tests["loads no reports"].status === "passed");
  });
});
