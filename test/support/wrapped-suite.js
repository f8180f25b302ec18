// One TypeScript suite that is run with and without `withWrong`, under a transformer of the user's.
const fs = require("node:fs");
const { stripVTControlCharacters } = require("node:util");
const { blockUnder } = require("./manual");

const SUITE = {
  ".wrong": "explain_expect\n",
  "src/repo.ts": `export class Repo { static size = 3; }
export const price = (): number => 7;
`,
  "src/clock.ts": "export const now = (): number => 1;\n",
  "src/helpers.ts": `import { assert } from "wrong-jest";
export function isShort(words: string[], most?: number): void {
  assert(() => words.every((word) => word.length <= (most ?? 3)), "short"); words.pop();
  if (most === 0) assert(words.length === 0 || words[0] === ""); else words.pop();
}
export const unused = (n: number) => assert(n > 0 ? n < 9 : false);
export const hasOne = (xs: number[]) => assert(() => xs.some((x) => { return x === 1; }));
export const endsInOne = (xs: number[]) => expect(xs.pop()).toBe(1);
export function isPair(xs?: number[]) { if (xs) expect(xs.length).toBe(2); else expect(String(xs)).toBe(""); }
`,
  "src/claims.test.ts": `import { assert, equal } from "wrong-jest";
import { isShort } from "./helpers";
import { Repo, price } from "./repo";
interface Basket { total: number }

test("passes", () => { assert(() => equal([price()], [7])); isShort(["a"]); });
test("fails", () => {
  const basket: Basket = { total: 7 };
  assert(price() > 0); assert(() => Repo.size > (basket as Basket).total);
});
test("fails in a helper", () => isShort(["long"]));
test("throws after a claim", () => { assert(() => price() > 0); JSON.parse("{"); });
test("writes a snapshot", () => { assert(price() > 0); expect(price()).toMatchInlineSnapshot(); });
test("explains expect", () => { expect([1, -4].every((n) => n > Repo.size - 3)).toBe(true); });
`,
};

/** Jest hoists mocks only in CommonJS. */
const MOCKING = {
  "src/mocking.test.ts": `import { assert } from "wrong-jest";
import { now } from "./clock";
assert(now() > 0);
jest.mock("./clock", () => ({ now: () => 2 }));
test("hoists a mock", () => assert(() => now() === 2));
test("keeps the order of mocks in a test", () => {
  jest.resetModules();
  assert(jest.requireMock("./clock") !== undefined);
  globalThis.Object.assign(globalThis, { first: require("./repo").price() });
  jest.mock("./repo", () => ({ price: () => 0 }));
  assert((globalThis as { first?: number }).first === 7);
});
`,
};

/** The config that docs/jest.md gives under a heading, as plain.config.cjs less `withWrong`. */
const documented = (heading) => ({
  "plain.config.cjs": configInDocs(heading).replace("= withWrong(", "= ("),
});

const configInDocs = (heading) => blockUnder("jest.md", heading, "js");

/** What must not depend on `withWrong`. */
function observe(project, config, { args = [], env } = {}) {
  project.write(SUITE);
  const coverage = ["--coverage", "--coverageReporters=json-summary"];
  const run = project.results(
    ["-i", "--ci=false", `--config=${config}`, ...coverage, ...args],
    env,
  );
  const read = (file) => fs.readFileSync(project.path(file), "utf8");
  const text = stripVTControlCharacters(run.output);
  const tests = Object.entries(run.tests).map(([title, { status, stack }]) => [
    title,
    [status, ...(stack.match(/src.\w+(?:\.test)?\.tsx?:\d+:\d+/g) ?? [])].join(" "),
  ]);
  const same = {
    tests: Object.fromEntries(tests),
    broken: run.results.testResults
      .filter(({ assertionResults }) => assertionResults.length === 0)
      .map(({ message }) => stripVTControlCharacters(message).replace(/\n +at .*/g, ""))
      .sort(),
    warnings: text.match(/^.*(?:warn|deprecat).*$/gim)?.map((line) => line.replace(/\d+/g, "")),
    snapshot: read("src/claims.test.ts"),
    coverage: JSON.parse(read("coverage/coverage-summary.json"))[project.path("src/helpers.ts")],
  };
  return { same, run };
}

/**
 * Runs plain.config.cjs, and the same under `withWrong`, and compares the two.
 * Returns the results of the second.
 */
function expectSameWithParts(project, options) {
  project.write({
    "wrapped.config.cjs":
      'module.exports = require("wrong-jest").withWrong(require("./plain.config.cjs"));',
  });
  const plain = observe(project, "plain.config.cjs", options);
  const { same, run } = observe(project, "wrapped.config.cjs", options);
  expect(same).toEqual(plain.same);
  // A config that is cut from the manual may have kept its `withWrong`.
  expect(plain.run.tests.fails.message).not.toContain("Repo.size is 3");

  expect(same.tests).toMatchObject({
    passes: "passed",
    fails: expect.stringMatching(/^failed src.claims\.test\.ts:9:\d+/),
    "writes a snapshot": "passed",
  });
  expect(same.snapshot).toContain("toMatchInlineSnapshot(`7`)");
  expect(same.coverage.functions.pct).toBeLessThan(100);
  expect(run.tests.fails.message).toMatch(
    /^Expected \(Repo\.size > \(basket as Basket\)\.total\), but\n +Repo\.size is 3\n/,
  );
  expect(run.tests["fails in a helper"].message).toContain("word.length is 4");
  expect(run.tests["explains expect"].message).toMatch(/Received: false\n\nwhere\n[^]*n is -4/);
  return { ...run, broken: same.broken };
}

module.exports = { MOCKING, configInDocs, documented, expectSameWithParts };
