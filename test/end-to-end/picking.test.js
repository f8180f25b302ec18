// WRONG_TEST, in real runs.
const { PRESETS, Project } = require("../support/project");

// Types and blank lines move the compiled code away from the user's lines.
const CART = `import { test as named } from "@jest/globals";
import { behavesLike, check, group, shared } from "wrong-jest/spec";
interface Item {
  price: number;
}

const aList = shared("a list", () => {
  test("shared", () => {});
});
describe("cart", () => {
  // @between
  test("first", () => { // @first
    const item: Item = { price: 1 };

    assert(() => [item].every(({ price }) => price > 0)); // @body
  }); // @end

  describe("inner", () => { // @inner
    beforeEach(() => {}); // @hook
    test.each([
      [1],
      [Math.abs(2)], // @table
    ])("each %d", (n: number) => {
      assert(n > 0); // @eachBody
    });
    named(
      "imported", // @imported
      () => {},
    );
  });
  describe.each(["a", "b"])("row %s", (row) => {
    test.each\`
      n
      \${1}
    \`("template " + row, () => {}); // @template
  });
  group("slow", () => { // @group
    check(1, (it) => it > 0); // @check
    group("db", () => describe("deep", () => test("stored", () => {})));
  });
  behavesLike(aList); // @behaves
  test.skip("skipped", () => {}); // @skipped
  test.todo("planned");
});
// @outside
for (const n of [1, 2]) test("loop " + n, () => {}); // @loop
`;

const INNER = ["each 1", "each 2", "imported"];
const TEMPLATES = ["template a", "template b"];
const BY_LINE = {
  first: ["first"],
  body: ["first"],
  end: ["first"],
  between: ["first", ...INNER, ...TEMPLATES, "it > 0", "stored", "shared"],
  inner: INNER,
  hook: INNER,
  table: ["each 1", "each 2"],
  eachBody: ["each 1", "each 2"],
  imported: ["imported"],
  template: TEMPLATES,
  group: ["it > 0", "stored"],
  check: ["it > 0"],
  behaves: ["shared"],
  loop: ["loop 1", "loop 2"],
};

const lineOf = (mark) => CART.split("\n").findIndex((line) => line.endsWith(`// @${mark}`)) + 1;

const OTHER = `import { group } from "wrong-jest/spec";
  describe("unpicked", () => {
    beforeAll(() => { throw new Error("This hook has no test to run for."); });
    test.only("focused", () => {});
  });
  group("db", () => test("migrates", () => {}));`;

const SMALL = { "src/cart.test.ts": CART, "src/other.test.jsx": OTHER };

const ranIn = ({ assertionResults }) =>
  assertionResults.filter(({ status }) => /passed|failed/.test(status)).map(({ title }) => title);
const ran = ({ results }) => results.testResults.flatMap(ranIn).sort();

describe.each(PRESETS)("under %s", (preset) => {
  const config = { preset, workerIdleMemoryLimit: "4GB" };

  test("a line picks the test or describe around it, and other files are not loaded", () => {
    // One copy of the file for each line, so that one run does for all.
    const marks = Object.keys(BY_LINE);
    const files = Object.fromEntries(marks.map((mark) => [`src/${mark}.test.ts`, CART]));
    const project = new Project(
      { ...files, "lib/whole.test.jsx": OTHER.replace(".only", ".skip"), "broken.test.js": "(" },
      config,
    );
    const terms = [...marks.map((mark) => `src/${mark}.test.ts:${lineOf(mark)}`), "whole.test.jsx"];
    const run = project.results(["-w", "2"], { WRONG_TEST: terms.join(",") });

    const picked = run.results.testResults.map((file) => [
      /(\w+)\.test/.exec(file.name)[1],
      ranIn(file),
    ]);
    expect(Object.fromEntries(picked)).toEqual({ ...BY_LINE, whole: ["migrates"] });
    assert(() => run.status === 0, run.output);
  });

  test("groups pick across files, and an unpicked only or hook has no say", () => {
    const run = new Project(SMALL, config).results(["-w", "2"], { WRONG_TEST: "slow, db" });
    expect(ran(run)).toEqual(["it > 0", "migrates", "stored"]);
    assert(() => run.status === 0 && run.results.numTodoTests === 0, run.output);
  });
});

describe("a term that picks nothing fails the run", () => {
  const preset = "wrong-jest/swc";

  test("and says what it looked for", () => {
    const [outside, skipped] = ["outside", "skipped"].map((it) => `src/cart.test.ts:${lineOf(it)}`);
    const run = new Project(SMALL, { preset }).results(["-i"], {
      WRONG_TEST: `slow,slwo\x1b,${outside},${skipped},package.json,absent.test.js:3`,
    });
    const said = run.stderr.split("\n").filter((line) => line.startsWith("WRONG_TEST"));
    expect(said.map((line) => line.replace("WRONG_TEST picked no test for ", ""))).toEqual([
      '"slwo\\u001b": no test in this run is in a group of that name. The groups are "db", "slow".',
      `"${outside}": no test or describe is around line ${lineOf("outside")} of src/cart.test.ts.`,
      `"${skipped}": all that it names is skipped, todo, or left out by only or -t.`,
      '"package.json": package.json is not one of the test files in this run.',
      expect.stringContaining('"absent.test.js:3": there is no such file in '),
    ]);
    assert(() => run.status === 1 && !run.results.success && run.results.numPassedTests === 2);
  });

  test("also in workers, when the user's reporters have replaced ours", () => {
    const config = { preset, reporters: ["default"], workerIdleMemoryLimit: "4GB" };
    const run = new Project(SMALL, config).jest(["-w", "2", "--forceExit"], {
      WRONG_TEST: "db,bd",
    });
    assert(() => run.status === 1 && run.stderr.includes('picked no test for "bd"'));
    deny(() => run.stderr.includes('picked no test for "db"'));
  });

  test("also under withWrong, when no file is left to run", () => {
    const project = new Project({
      ...SMALL,
      "jest.config.js":
        'module.exports = require("wrong-jest").withWrong({ passWithNoTests: true });',
    });
    const run = project.jest([], { WRONG_TEST: "absent.test.js" });
    assert(() => run.status === 1 && run.stderr.includes('picked no test for "absent.test.js"'));
    assert(() => project.jest(["--listTests"], { WRONG_TEST: "cart.test.ts" }).status === 0);
  });

  test("and TAP says so too", () => {
    const env = { WRONG_TEST: "nothing", WRONG_REPORTER: "tap" };
    const run = new Project(SMALL, { preset }).jest(["-i"], env);
    assert(() => run.status === 1 && /^not ok \d+ - WRONG_TEST$/m.test(run.stdout));
  });
});
