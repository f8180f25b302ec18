const { equal, matches } = require("wrong-jest");
const { differences, pairOf } = require("../compare");
const { readResults } = require("../results");
const { sheet } = require("../sheet");

const TEXTS = {
  expect: "expect(a).toBe(1);\nexpect(b).toBe(2);\nexpect(c).toMatchSnapshot();",
  wrong:
    'import "w";\nassert(() => a === 1);\nassert(() => b === 2);\nexpect(c).toMatchSnapshot();',
};

/** A form in which each test fails at the given line, or passes if there is none. */
function form(name, lines, byMatcher = true) {
  const tests = lines.map((line) => ({
    name: "same name",
    status: line ? "failed" : "passed",
    error: {
      byMatcher,
      text: [
        `\x1b[31m${name}\x1b[39m in /p/a.js`,
        "    at f (/p/node_modules/x/index.js:1:1)",
        `    at Object.<anonymous> (/p/a.test.js:${line}:1)`,
        "    at new Promise (<anonymous>)",
      ].join("\n"),
    },
  }));
  return { tests: readResults([{ path: "/p/a.test.js", tests }], "/p"), read: () => TEXTS[name] };
}

test("a pair is the first failure, without colour, stack or the folder's path", () => {
  const pair = pairOf(form("expect", [0, 2, 1]), form("wrong", [0, 3, 2]));
  assert(() =>
    matches(pair, {
      test: { id: "a.test.js #2" },
      expect: { statement: "expect(b).toBe(2);", message: "expect in a.js" },
      wrong: { statement: "assert(() => b === 2);", message: "wrong in a.js" },
    }),
  );
});

test("a crash, or a matcher that was left, is no pair", () => {
  assert(() => pairOf(form("expect", [1], false), form("wrong", [2])) === undefined);
  assert(() => pairOf(form("expect", [3, 1]), form("wrong", [4, 2])) === undefined);
});

test("finds each way in which the forms can differ", () => {
  const found = differences(form("expect", [1, 1, 0, 1, 0]), form("wrong", [2, 0, 2, 3, 0]));
  const kinds = Object.fromEntries(found.map(({ test, kind }) => [test.id, kind]));
  assert(() =>
    equal(kinds, {
      "a.test.js #2": "only with expect",
      "a.test.js #3": "only with Wrong",
      "a.test.js #4": "at another statement",
    }),
  );
});

test("the sheet shows both sides, and not the bug", () => {
  const pair = pairOf(form("expect", [1]), form("wrong", [2]));
  const text = sheet([{ pairs: [{ id: "p-1-1", bug: { file: "hidden.js" }, ...pair }] }]);
  assert(() => text.includes("expect in a.js") && text.includes("assert(() => a === 1);"));
  deny(() => text.includes("hidden"));
});
