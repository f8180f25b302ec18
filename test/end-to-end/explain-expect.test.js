// Tests written with `expect` gain their parts, and nothing else about them changes.
const fs = require("node:fs");
const path = require("node:path");
const { copyExample, npmTest } = require("../support/example");
const { ROOT } = require("../support/install");
const { PRESETS, Project } = require("../support/project");

const ON = { WRONG_EXPLAIN_EXPECT: "1" };

const VALUES = `
const cart = { total: 7, lines: [1, 2] }, prices = { tea: 3 }, item = "jam";
const load = async (id) => id * 2, refuse = async (id) => { throw new Error("no " + id); }, id = 4;
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const isEven = (n) => ({ pass: n % 2 === 0, message: () => n + " is odd" });
expect.extend({
  toBeEven: isEven,
  toBeEvenLater: async (n) => isEven(await n),
  toBeValid(total) { expect(total).toBe(0); return { pass: true }; },
  toBeNamed(user) { expect(user.name).toBe("Al"); return { pass: true }; },
  toCrash() { throw new RangeError("crashed"); },
});
`;

const CART = "where\n    cart is { total: 7, lines: [1, 2] }";
const ID = "where\n    id is 4";

/** The body of a test, and what its failure gains. Jest and Vitest both run these. */
const CASES = {
  plain: ["expect(cart.total).toBe(9)", CART],
  not: ["expect(cart.total).not.toBe(7)", CART],
  resolves: ["await expect(load(id)).resolves.toBe(1)", ID],
  "resolves, but rejected": ["await expect(refuse(id)).resolves.toBe(1)", ID],
  rejects: ["await expect(refuse(id)).rejects.toBe(1)", ID],
  awaited: ["expect(await load(id)).toBe(1)", ID],
  "a custom matcher": ["expect(cart.total).toBeEven()", CART],
  "an async custom matcher": ["await expect(cart.total).toBeEvenLater()", CART],
  "a value of the wrong type": [
    "expect(prices[item]).toHaveLength(1)",
    'where\n    item is "jam"\n    prices is { tea: 3 }',
  ],
  "a mutator": ["const jobs = [1, 2]; expect(jobs.shift()).toBe(2)", "where\n    jobs is [1, 2]"],
  "an expect in a matcher, with parts of its own": [
    'expect([{ name: "Bo", id: 1 }][id - 4]).toBeNamed()',
    'where\n    user is { name: "Bo", id: 1 }',
  ],
  "an expect in a matcher": ["expect(cart.total).toBeValid()", ""],
  "a matcher that throws": ["expect(cart.total).toCrash()", ""],
  "an argument that reads from nothing": [
    "expect(cart.buyer.id).toBe(1)",
    `where\n    cart.buyer is undefined\n    cart is { total: 7, lines: [1, 2] }`,
  ],
  "the same, after an await": [
    "expect((await load(id)).buyer.id).toBe(1)",
    "where\n    (await load(id)).buyer is undefined\n    (await load(id)) is 8\n    id is 4",
  ],
  "an argument that calls no function": [
    "expect(cart.lines.shiftt()).toBe(1)",
    "where\n    Did you mean shift?\n    cart.lines is [1, 2]",
  ],
  "the same, as an arrow's body": [
    "[cart].forEach((it) => expect(it.save()).toBe(1))",
    CART.replace("cart", "it"),
  ],
  "a later failure": ["expect(cart.total).toBe(7); expect(id).toBe(5)", ""],
  "a failure after a caught one": [
    'try { expect(cart.total).toBe(9); } catch {} throw new Error("later")',
    "",
  ],
  "the matcher's argument": ["const total = 9; expect(total).toBe(cart.total)", CART],
  "both arguments": [
    "expect(Math.abs(id)).toBe(cart.total)",
    `${ID}\n    cart is { total: 7, lines: [1, 2] }`,
  ],
  "a name": ["expect(cart).toBe(1)", ""],
  "a literal": ["expect([cart.total]).toEqual([1])", ""],
  "parts that add nothing": ["expect(Math.max(1, 2)).toBe(1)", ""],
  "too few assertions": ["expect.assertions(2); expect(cart.total).toBe(7)", ""],
  "chai's": ['const { expect } = await import("chai"); expect(cart.total).equal(9)', ""],
  "a local one": [
    'const expect = () => ({ toBe() { throw new Error("mine"); } }); expect(cart.total).toBe(9)',
    "",
  ],
};

const SHARED = `${VALUES}
${Object.entries(CASES)
  .map(([title, [body]]) => `test(${JSON.stringify(title)}, async () => { ${body}; });`)
  .join("\n")}
describe("side by side", () => {
  test.concurrent("slow", () => expect(sleep(id * 10).then(() => 1)).resolves.toBe(2));
  test.concurrent("quick", async () => { await sleep(5); expect(cart.total).toBe(9); });
});
test("counts", async () => {
  expect.assertions(3)
  expect(cart.total).toBe(7)
  expect(cart.lines.length).not.toBe(7)
  await expect(load(id)).resolves.toBe(8)
});
test("snapshots", async () => {
  expect(cart.lines).toMatchSnapshot();
  expect(cart.total).toMatchInlineSnapshot();
  await expect(load(id)).resolves.toMatchInlineSnapshot();
  expect(cart.lines.length).toLookLike();
  expect(() => expect(cart.total).toBeEven()).toThrowErrorMatchingInlineSnapshot();
});
`;

const GAINS = {
  ...Object.fromEntries(Object.entries(CASES).map(([title, [, gain]]) => [title, gain])),
  slow: "where\n    (id * 10) is 40\n    id is 4",
  quick: CART,
};

const manual = fs.readFileSync(path.join(ROOT, "docs/migrating.md"), "utf8");
const [, EXAMPLE, SHOWN] = /```ts\n([^]*?)```\n\n```text\n([^]*?)\n```/.exec(manual);

const IN_JEST = {
  "a.test.js": `const { toMatchInlineSnapshot } = require("jest-snapshot");
const { inBoth } = require("./helper");
expect.extend({ toLookLike(...args) { return toMatchInlineSnapshot.apply(this, args); } });
${SHARED}
test("the manual", () => { ${EXAMPLE} });
test("a helper", () => inBoth([cart], true));
test("a caught error", () => {
  const [ours, theirs] = [() => expect(cart.total).toBe(9), () => expect(7).toBe(9)].map((run) => {
    try { run(); } catch (error) { return error; }
  });
  expect(ours.constructor).toBe(theirs.constructor);
  expect(ours.matcherResult).toEqual(theirs.matcherResult);
});
test("an argument's own error", async () => expect(cart.total).toBe(await refuse(id)));
test("a caught error of an argument's", async () => {
  const mine = new TypeError("mine"), raise = () => { throw mine; };
  let caught;
  try { expect(raise(id)).toBe(1); } catch (error) { caught = error; }
  expect([caught === mine, caught.message]).toEqual([true, "mine"]);
});
test("a global that is chai's", () => {
  const { expect: own } = globalThis;
  globalThis.expect = require("chai").expect;
  try { expect(cart.total).equal(9); } finally { globalThis.expect = own; }
});
test("a function that runs elsewhere", () => {
  const elsewhere = () => { const box = { n: 1 }; return expect(box.n).is(); };
  const found = require("node:vm").runInNewContext(\`(\${elsewhere})()\`, { expect: (n) => ({ is: () => n }) });
  expect(found).toBe(1);
});
test("a matcher that is not there", () => expect(cart.total).toBee(7));
test("a stack in the message", () => expect(refuse.bind.bind(id)).not.toThrow());
jest.mock("./mocked", () => ({ check: (box) => expect(box.n).toBe(1) }), { virtual: true });
test("in a mock's factory", () => require("./mocked").check({ n: 2, m: 3 }));
`,
  "helper.js": `const isSmall = (cart) => expect(cart.total).toBeLessThan(9);
exports.inBoth = (carts, isStrict) => {
  carts.forEach(isSmall);
  if (!isStrict) expect(carts.length).toBe(1);
  expect(carts.every((cart) => cart?.lines.length > 0 && isStrict)).toBe(true);
  expect((isStrict ? carts[0] : null) && (carts[1] || carts.pop()) && true).toBe(true);
};`,
  "dom.test.tsx": `/** @jest-environment jsdom */
import { expect as imported } from "@jest/globals";
import "@testing-library/jest-dom";
import { waitFor } from "@testing-library/dom";
const selector: string = "#save", state = { saved: false, tries: 2 };
test("jest-dom", () => {
  document.body.innerHTML = '<button id="save"></button>';
  expect(document.querySelector(selector)!).toBeDisabled();
});
test("jest-dom, with no element", () => expect(document.body.closest(selector)).toBeVisible());
test("waitFor", () => waitFor(() => imported(state.saved as boolean).toBe(true), { timeout: 60 }));
`,
};

const WHERE = /\n\nwhere(?:\n {4}(?!at ).*)+/g;
const gainOf = (message) => message.match(WHERE)?.join("").trim() ?? "";
const withoutGain = (message) => message.replace(WHERE, "").replace(/\s+/g, " ").trim();
const firstPlaceIn = (stack) => /[\w.]+\.test\.\w+:\d+:\d+/.exec(stack)?.[0];

/** `{ [title]: test }`, from results in Jest's JSON format. */
const byTitle = ({ testResults }) =>
  Object.fromEntries(
    testResults
      .flatMap((file) => file.assertionResults)
      .map(({ title, status, failureMessages, numPassingAsserts }) => {
        const stack = failureMessages.join("\n");
        const message = stack.split(/\n\s*at\s.*:\d+:\d+/)[0];
        return [title, { status, numPassingAsserts, message, stack }];
      }),
  );

/** What must be the same with the setting on and off. */
const essenceOf = (tests) =>
  Object.entries(tests)
    .map(([title, { status, numPassingAsserts, message, stack }]) => {
      return [title, status, numPassingAsserts, withoutGain(message), firstPlaceIn(stack)];
    })
    .sort();

const read = (project, file) => fs.readFileSync(project.path(file), "utf8");

/** The tests that every runner must pass, given its runs with the setting `off` and `on`. */
function itExplains(runs) {
  test("verdicts, counts, places and the matchers' own messages are the same", () => {
    expect(essenceOf(runs.on.tests)).toEqual(essenceOf(runs.off.tests));
    expect([runs.on.tests.counts.status, runs.on.tests.snapshots.status]).toEqual([
      "passed",
      "passed",
    ]);
  });

  test("snapshots are the same, and inline ones are written in the same places", () => {
    expect(runs.on.written).toEqual(runs.off.written);
    expect(runs.on.written.join()).toMatch(/toLookLike\(`2`\)[^]*`\n\[\n {2}1,/);
  });

  test.each(Object.entries(GAINS))("%s", (title, gain) => {
    const { status, message, stack } = runs.on.tests[title];
    expect([status, gainOf(message)]).toEqual(["failed", gain]);
    expect(gainOf(runs.off.tests[title].message)).toBe("");
    expect(stack).not.toMatch(/plugin-wrong|\$wrong/);
  });
}

describe.each(PRESETS)("%s", (preset) => {
  const runs = {};
  beforeAll(() => {
    for (const [name, env] of Object.entries({ off: {}, on: ON })) {
      const project = new Project(IN_JEST, {
        preset,
        coverageReporters: ["json-summary"],
        prettierPath: null,
      });
      const { results, stderr } = project.results(["-i", "--coverage", "--ci=false"], env);
      runs[name] = {
        stderr,
        tests: byTitle(results),
        coverage: JSON.parse(read(project, "coverage/coverage-summary.json")).total,
        written: ["a.test.js", "__snapshots__/a.test.js.snap"].map((file) => read(project, file)),
      };
    }
  });

  itExplains(runs);

  test("coverage is the same", () => {
    expect(runs.on.coverage).toEqual(runs.off.coverage);
    expect(runs.on.coverage.statements.covered).toBeGreaterThan(3);
  });

  test("the manual shows what is printed", () => {
    expect(runs.on.tests["the manual"].message.trim()).toBe(`Error: ${SHOWN}`);
    expect(runs.on.stderr).toContain("on call 212 of the callback:");
  });

  test.each([
    "a caught error",
    "a caught error of an argument's",
    "a function that runs elsewhere",
    "a helper",
  ])("passes: %s", (title) => {
    expect(runs.on.tests[title].message).toBe("");
  });

  test.each([
    ["jest-dom", 'selector is "#save"'],
    ["jest-dom, with no element", 'selector is "#save"'],
    ["waitFor", "where\n    state is { saved: false, tries: 2 }"],
    ["an argument's own error", ID],
    ["in a mock's factory", "where\n    box is { n: 2, m: 3 }"],
  ])("%s", (title, gain) => {
    expect(gainOf(runs.on.tests[title].message)).toContain(gain);
  });

  test("a stack that the matcher quotes has no frame of Wrong's", () => {
    const { stack } = runs.on.tests["a stack in the message"];
    expect(stack).toMatch(/Bind must be called[^]*\nwhere\n/);
    expect(stack).not.toContain("plugin-wrong");
  });

  test("a global that is chai's gains nothing", () => {
    const { status, message } = runs.on.tests["a global that is chai's"];
    expect([status, gainOf(message)]).toEqual(["failed", ""]);
  });
});

describe("Vitest", () => {
  const runs = {};
  const config = (explainExpect) => `import { transformAsync } from "@babel/core";
    const transform = (code, filename) => filename.endsWith(".test.js")
      ? transformAsync(code, { filename, configFile: false, sourceMaps: true, plugins: [["wrong", { explainExpect: ${explainExpect} }]] })
      : null;
    export default { plugins: [{ name: "wrong", enforce: "pre", transform }], test: { globals: true } };`;
  const source = `import { expect, Snapshots } from "vitest";
    expect.extend({ toLookLike(...args) { return Snapshots.toMatchInlineSnapshot.apply(this, args); } });
    ${SHARED}
    test("not awaited", () => { expect(load(id)).resolves.toBe(1); });
    test("in chai's style", () => expect(cart.total, "why").to.be.above(9));`;

  beforeAll(() => {
    for (const name of ["off", "on"]) {
      const project = copyExample("vitest", {
        "own.config.mjs": config(name === "on"),
        "own/a.test.js": source,
        "own/global.test.js":
          'test("global", () => { const box = { n: 2, m: 3 }; expect(box.n).toBe(1); });',
      });
      const args = [
        "own/",
        "--config=own.config.mjs",
        "--reporter=default",
        "--reporter=json",
        "--outputFile=results.json",
      ];
      const { output } = npmTest(project, args);
      runs[name] = {
        output,
        tests: byTitle(JSON.parse(read(project, "results.json"))),
        written: ["own/a.test.js", "own/__snapshots__/a.test.js.snap"].map((file) =>
          read(project, file),
        ),
      };
    }
  });

  itExplains(runs);

  test("the global expect, and a chain in chai's style", () => {
    expect(gainOf(runs.on.tests.global.message)).toBe("where\n    box is { n: 2, m: 3 }");
    expect(gainOf(runs.on.tests["in chai's style"].message)).toBe(CART);
  });

  test("an assertion that is not awaited still draws Vitest's warning", () => {
    expect(runs.on.output.match(/was not awaited/g)).toHaveLength(1);
  });
});

describe("under withWrong, with ts-jest", () => {
  test("a file without semicolons gains its parts, and keeps its places", () => {
    const project = new Project({
      "package.json": { private: true },
      "jest.config.js": `module.exports = require("wrong-jest").withWrong({ preset: "ts-jest" });`,
      "tsconfig.json": {
        compilerOptions: { strict: true, target: "es2020", types: ["jest"], skipLibCheck: true },
      },
      "a.test.ts": `const cart = { total: 7, lines: [1, 2] }
        test("plain", () => {
          const total = cart.total
          expect(cart.total)
            .not.toBe(total)
        })
        test("snapshot", () => { expect(cart.lines.length).toBe(2); expect(cart.total).toMatchInlineSnapshot() })`,
    });
    const { results } = project.results(["-i", "--ci=false"], ON);
    const { plain, snapshot } = byTitle(results);
    expect([gainOf(plain.message), firstPlaceIn(plain.stack)]).toEqual([CART, "a.test.ts:5:18"]);
    expect(snapshot.status).toBe("passed");
    expect(read(project, "a.test.ts")).toContain("toMatchInlineSnapshot(`7`)");
  });
});
