const { runInNewContext } = require("node:vm");
const { equal, rescuing } = require("wrong-jest");
const { bugsIn, shuffled, withBug } = require("../bugs");
const { readReach, withProbes } = require("../reach");
const { filesFor } = require("../round");

const planted = (text, rule) =>
  bugsIn("a.js", text)
    .filter((bug) => bug.rule === rule)
    .map((bug) => withBug(text, bug));

test.each([
  ["operator", "() => a - b < c", ["() => ((a - b) <= (c))", "() => ((a) + (b)) < c"]],
  ["constant", '() => [1, "ab"]', ['() => [2, "ab"]', '() => [1, "a"]']],
  ["dropped not", "() => !a", ["() => (a)"]],
  ["dropped await", "async () => { a\nawait b }", ["async () => { a\n;(b) }"]],
  [
    "dropped statement",
    "() => { if (a) b(); c }",
    ["() => { if (a) ; c }", "() => { if (a) b(); ; }"],
  ],
  ["swapped arguments", "() => f(a, b, c) + f(a, a)", ["() => f(b, a, c) + f(a, a)"]],
])("plants the rule %s", (rule, text, wanted) => {
  assert(() => equal(planted(text, rule), wanted));
});

test("leaves types, and code outside functions", () => {
  assert(() => bugsIn("a.ts", 'const a = 1 + 2; () => b as "c";').length === 0);
});

test("refuses to plant a stored bug in a file that has changed", () => {
  const [bug] = bugsIn("a.js", "() => !a");
  assert(() => rescuing(() => withBug("() => b", bug)).message.startsWith("a.js:1 has changed"));
});

test("the seed alone decides the order", () => {
  const items = [...Array(20).keys()];
  assert(() => equal(shuffled(items, "1"), shuffled(items.toReversed(), "1")));
  deny(() => equal(shuffled(items, "1"), shuffled(items, "2")));
});

test("a bug gets only the passing test files that reach it", () => {
  const text = "const f = (a) => ({ a }); function g(b) { if (b) { return 1 } return f(2).a }";
  let log = "";
  const process = { getBuiltinModule: () => ({ appendFileSync: (_, entry) => (log += entry) }) };
  const run = (testPath, call) =>
    runInNewContext(`${withProbes("a.js", text, "log")}${call}`, {
      process,
      expect: { getState: () => ({ testPath }) },
    });
  const results = [run("one", "g(true)"), run("two", "g(false)"), run("broken", "g(false)")];
  assert(() => equal(results, [1, 2, 2]));

  const survey = {
    reach: readReach(log, String),
    ms: { one: 1, two: 1, broken: 1 },
    failing: [{ file: "broken" }],
  };
  const files = bugsIn("a.js", text).map((bug) => [bug.from, filesFor(bug, "1", survey)]);
  assert(() => equal(Object.fromEntries(files), { 1: ["one"], 2: ["two"] }));
});
