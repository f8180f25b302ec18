// A passing `equal`, `matches` and `contains` against their peers. Then how work grows with size:
// linear growth is 10×, and quadratic 100×.
const wrong = require("babel-plugin-wrong/runtime");
const { expect } = require("expect");
const { Project } = require("../../test/support/project");
const { raceEqual } = require("../comparisons");
const { race, ratio, Rounds } = require("../measure");

const MOST_GROWTH = 25;

const limitFor = (name, forRows) => (name.includes("Buffer") ? 2 : forRows);

for (const { name, ours, theirs } of raceEqual(wrong, race)) {
  ratio(`equal / isDeepStrictEqual, ${name}`, ours, theirs, limitFor(name, 1.5));
}

const path = (name) => JSON.stringify(require.resolve(name));
const test = `const wrong = require("wrong-jest");
const { race } = require(${path("../measure")});
const { raceEqual, raceMatchers } = require(${path("../comparisons")});
test("speed", () => {
  process.stdout.write(JSON.stringify([raceEqual(wrong, race), raceMatchers(wrong, race, expect)]));
}, 300_000);`;
const { stdout, stderr, status } = new Project(
  { "a.test.js": test },
  { preset: "wrong-jest" },
).jest();
if (status !== 0) throw new Error(stderr);
const [equals, matchers] = JSON.parse(stdout, (_, value) =>
  Array.isArray(value?.values) ? new Rounds(value.values) : value,
);
for (const { name, ours, theirs } of equals) {
  ratio(`the same under Jest, ${name}`, ours, theirs, limitFor(name, 2));
}
for (const { name, ours, theirs } of matchers) ratio(name, ours, theirs, 0.3);

const { assert, contains, equal, rescuing } = wrong;
const { COMPILERS } = require("../../test/support/compilers");
const failContains = new Function(
  ...["assert", "contains", "rows", "wanted"],
  COMPILERS.babel("assert(() => contains(rows, wanted));", { globals: ["assert"] }),
);
const range = (size, make) => Array.from({ length: size }, (_, n) => make(n));

function pairSets(size, make, makeOther = make) {
  const [a, b] = [new Set(range(size, make)), new Set(range(size, makeOther).reverse())];
  return () => void assert(equal(a, b));
}

const KEY = Symbol("key");

/** Each has the larger of its two sizes, and a function that readies a run at one size. */
const GROWING = {
  "the closest item": [
    1_000_000,
    (size) => {
      const rows = range(size, (id) => ({ id, name: `n${id}`, price: 2 * id }));
      const wanted = { ...rows.at(-1), price: -1 };
      return () => {
        const { message } = rescuing(() => failContains(assert, contains, rows, wanted));
        if (!message.includes(`Closest is [${size - 1}]`)) throw new Error(message);
      };
    },
  ],
  "Sets, by a symbol key": [200_000, (size) => pairSets(size, (n) => ({ [KEY]: n }))],
  "Sets, with a matcher in each": [
    200_000,
    (size) =>
      pairSets(
        size,
        (id) => ({ id, at: id }),
        (id) => ({ id, at: expect.any(Number) }),
      ),
  ],
};

for (const [name, [size, ready]] of Object.entries(GROWING)) {
  const { large, small } = race(
    { large: ready(size), small: ready(size / 10) },
    { rounds: 3, warmUps: 1 },
  );
  const sizes = [size, size / 10].map((each) => each.toLocaleString("en")).join(" / at ");
  ratio(`${name}: at ${sizes}`, large, small, MOST_GROWTH);
}
