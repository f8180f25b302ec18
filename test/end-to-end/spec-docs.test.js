// The examples of docs/spec.md and docs/formats.md are run, and the spec layer's types are checked.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/install");
const { Project } = require("../support/project");

const read = (page) => fs.readFileSync(path.join(ROOT, "docs", page), "utf8");
const examplesIn = (page) => [
  ...read(page).matchAll(/^```js\n([^]*?)^```\n(?:\n```text\n([^]*?)\n```)?/gm),
];

test("each example of the spec layer fails with the text that follows it, or passes", () => {
  const examples = examplesIn("spec.md");
  const files = examples.map(([, code], at) => [`${at}.test.js`, code]);
  const { tests } = new Project(Object.fromEntries(files), { preset: "wrong-jest" }).results([
    "-i",
  ]);
  const messages = Object.values(tests).map(({ message }) => message);
  expect(messages.sort()).toEqual(examples.map(([, , text = ""]) => text).sort());
  expect(Object.keys(tests)).toContain("it.length === 3");
});

test("each run in the page of formats prints what it shows", () => {
  const [[, code]] = examplesIn("formats.md");
  const project = new Project({ "cart.test.js": code }, { preset: "wrong-jest" });
  const runs = [
    ...read("formats.md").matchAll(/^\$ WRONG_REPORTER=(\w+) npx jest (.*)\n([^]*?)^```/gm),
  ];
  const timeless = (text) => text.replace(/ in [\d.]+ s/, "").replace(/ +$/gm, "");
  expect(runs).toHaveLength(1);
  for (const [, format, args, shown] of runs) {
    const { stdout } = project.jest(args.split(" "), { WRONG_REPORTER: format });
    expect(timeless(stdout)).toBe(timeless(shown));
  }
});

const TYPED = `import { around, behavesLike, check, flunk, group, ok, refine, shared, should } from "wrong-jest/spec";

type Same<A, B> = (<T,>() => T extends A ? 1 : 2) extends <T,>() => T extends B ? 1 : 2 ? true : false;
const typeOf = <Actual,>(_: Actual) => <Wanted,>(..._: Same<Actual, Wanted> extends true ? [] : [never]) => {};
declare const anything: any, mystery: unknown, name: string | undefined, flag: boolean;
class Store { size = 0; async has(key: string) { return key > ""; } add(n: number) { return n; } }
class Refusal extends Error { code = 1; }

should(5).not.to.be.a.blaming(() => "why").equal(6);
should(5).be.close(5.1, 0.2);
should(5).be.lt(6);
should("a").be.lt("b");
should(new Date()).be.close(new Date());
should([1]).not.includes(2);
should(name).startsWith("a", 1);
should(name).match(/a/);
should(flag).equal(true);
should(mystery).be.gt(1);
should(null).be.an.instanceOf(Store);
should(anything).not.whatever(1);
should(anything).raise();
should(5).satisfy((n) => n.toFixed() === "5", "be five");
typeOf(should(new Set([1])).has(1))<void>();
typeOf(should(new Store()).has("k"))<Promise<void>>();
typeOf(should(5).satisfy(async () => true))<Promise<void>>();
typeOf(should(() => 1).raise())<Error>();
typeOf(should(() => { throw new Refusal(); }).raise(Refusal))<Refusal>();
typeOf(should(async () => 1).raise(Refusal))<Promise<Refusal>>();
typeOf(should(() => {}).change(() => 1))<void>();
typeOf(should(() => {}).change(async () => 1))<Promise<void>>();
typeOf(should(async () => {}).output(/x/))<Promise<void>>();

// @ts-expect-error: misspelt
should(5).not.eqaul(5);
// @ts-expect-error: no method
should(new Store()).size();
// @ts-expect-error: the method's own parameter
should([1]).includes("1");
// @ts-expect-error: a number and a string
should(5).be.lt("6");
// @ts-expect-error: no string
should(5).match(/5/);
// @ts-expect-error: no function
should(5).raise();
// @ts-expect-error: it would be called with nothing
should((n: number) => n).raise();

check([1], (it) => it[0]!.toFixed() === "1");
// @ts-expect-error: the target's type
check(1, (it) => it.length);

const aStore = shared("a store", (make: () => Store, size: number) => void [make, size]);
behavesLike(aStore, () => new Store(), 1);
// @ts-expect-error: an argument is missing
behavesLike(aStore, () => new Store());

typeOf(refine(new Store(), "add", function (n) { this.size += n; }))<() => void>();
refine([1], "push", (n) => n.toFixed());
// @ts-expect-error: no method
refine(Store.prototype, "size", () => {});

around(async (run) => { await run(); });
group("slow", () => { ok(); flunk("why"); });
// @ts-expect-error: ok takes no claim
ok(false);
`;

test("the spec layer is typed, from CommonJS and from ESM", () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "node16",
    lib: ["es2022"],
    types: [],
  };
  const project = new Project({
    "tsconfig.json": { compilerOptions },
    "a.cts": TYPED,
    "b.mts": TYPED,
  });
  const { status, output } = project.node([require.resolve("typescript/bin/tsc")]);
  expect([status, output]).toEqual([0, ""]);
});
