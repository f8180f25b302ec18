// How `wrong-jest migrate` finds the statement behind a failure, for failures that are slow to stage.
const path = require("node:path");
const { TestFile } = require("../dist/migrate/project/test-file");
const { planFor } = require("../dist/migrate/source/plan");
const { Blame } = require("../dist/migrate/verify/blame");
const { changesIn } = require("../dist/migrate/verify/results");

const PATH = path.resolve("/my project/a (1).test.ts");
const TEXT = `import { assert } from "wrong-jest";
beforeEach(() => expect(ready).toBe(true));
test("one", () => {
  assert(() => mine);
  expect(a).toBe(1); expect(a).toBe(10);
});
test("two", () => {
  expect(a).toBe(1);
  expect(b).toMatchObject({
    c: 1, // why
  });
});`;

/** The line and the claim's start, of each statement that is blamed. */
function blamed(message, test, isLast = false) {
  const { statements, text } = planFor(PATH, TEXT, {});
  const file = Object.assign(new TestFile(PATH, TEXT, {}, statements), { text });
  return new Blame([file], [])
    .forChange({ cause: "fails", test, message }, PATH, isLast)
    .map(
      ({ statement, cause, isLocated }) =>
        `${statements.indexOf(statement)} ${cause}${isLocated ? "" : "?"}`,
    );
}

const [ONE, TWO] = [
  { name: "one", line: 3 },
  { name: "two", line: 7 },
];
const failure = (claim, place) =>
  `AssertionFailedError: Expected ${claim}, but\n    at run (${place})`;

test.each([
  ["a frame", failure("(a === 1)", `${PATH}:5:9`), ONE, ["1 fails"]],
  ["a relative path", "Failed\n    at ../my project/a (1).test.ts:8:3", undefined, ["3 fails"]],
  [
    "the quote, outside a test",
    `Failed\n    ${failure("(ready === true)", "?")}`,
    undefined,
    ["0 fails"],
  ],
  ["a quote in outline", failure("matches(b, {…})", `${PATH}:8:3`), TWO, ["4 fails"]],
  ["a column", `Error: other\n    at ${PATH}:5:32`, ONE, ["2 fails"]],
  [
    "a URL",
    `Error: other\n    at ${require("node:url").pathToFileURL(PATH)}:8:3`,
    TWO,
    ["3 fails"],
  ],
  [
    "the quote, where lines are off",
    failure("(a === 10)", `${PATH}:8:3`),
    { name: "one", line: 8 },
    ["2 fails"],
  ],
  ["the title, where claims are alike", failure("(a === 1)", `${PATH}:5:9`), TWO, ["3 fails"]],
  ["a quote of several lines", failure("matches(b, { c: 1 })", `${PATH}:99:1`), TWO, ["4 fails"]],
  ["its test, when it names no statement", "Exceeded timeout", TWO, ["3 fails?", "4 fails?"]],
  [
    "the hooks, when its test has none",
    "Exceeded timeout",
    { name: "three", line: 99 },
    ["0 fails?"],
  ],
  [
    "each of ts-jest's errors",
    "  a (1).test.ts:8:16 - error TS2367: No.\n\n  a (1).test.ts:10:5 - error TS2304: No.",
    undefined,
    ["3 types", "4 types"],
  ],
])("a failure is placed by %s", (_, message, test, wanted) => {
  expect(blamed(message, test)).toEqual(wanted);
});

test("the last round takes the rest of the test too", () => {
  expect(blamed(failure("(a === 1)", `${PATH}:8:3`), TWO, true)).toContain("4 fails?");
});

test("a run differs when a test of the same name fails more often, or fewer tests pass", () => {
  const run = (...statuses) => ({
    tests: statuses.map((status) => ({ name: "t", status, messages: [] })),
  });
  const causes = (before, after) => changesIn(before, after).map(({ cause }) => cause);
  expect(causes(run("passed", "failed"), run("failed", "passed"))).toEqual([]);
  expect(causes(run("passed", "failed"), run("failed", "failed"))).toEqual(["fails"]);
  expect(causes(run("passed", "passed"), run("passed", "pending"))).toEqual(["fails"]);
  expect(causes(run("passed"), undefined)).toEqual(["fails"]);
});
