// Passing comparisons and their peers. It runs in Node, and inside a Jest test.
const { isDeepStrictEqual } = require("node:util");

const ROWS = 1000;

class Line {
  constructor(id) {
    Object.assign(this, { id, name: `item ${id}`, price: id * 1.5, at: new Date(id) });
  }
}

const rowsOf = (make) => () => Array.from({ length: ROWS }, (_, id) => make(id));
const rows = rowsOf((id) => ({
  id,
  name: `item ${id}`,
  price: id * 1.5,
  tags: ["new", `tag ${id % 7}`],
  owner: { id: id % 50, isActive: true },
}));

const VALUES = {
  "1,000 rows": rows,
  "1,000 instances with Dates": rowsOf((id) => new Line(id)),
  "a 10 MB Buffer": () => Buffer.alloc(10_000_000, "abc"),
};

/** Repeats a check, and fails unless it holds. */
const holding = (times, check) => () => {
  for (let n = 0; n < times; n++) if (check() === false) throw new Error("A comparison failed.");
};

function raceEqual({ equal }, race) {
  return Object.entries(VALUES).map(([name, make]) => {
    const [a, b] = [make(), make()];
    const times = race(
      { ours: holding(20, () => equal(a, b)), theirs: holding(20, () => isDeepStrictEqual(a, b)) },
      { rounds: 15, warmUps: 5 },
    );
    return { name, ...times };
  });
}

function raceMatchers({ contains, matches }, race, expect) {
  const [all, last] = [rows(), rows().at(-1)];
  const patterns = all.map(({ id, owner }) => ({ id, owner: { id: owner.id } }));
  const contenders = {
    "matches / toMatchObject, 1,000 rows": {
      ours: holding(10, () => matches(all, patterns)),
      theirs: holding(10, () => expect(all).toMatchObject(patterns)),
    },
    "matches / toMatchObject, one row": {
      ours: holding(2000, () => matches(all[1], patterns[1])),
      theirs: holding(2000, () => expect(all[1]).toMatchObject(patterns[1])),
    },
    "contains / toContainEqual, the last of 1,000 rows": {
      ours: holding(10, () => contains(all, last)),
      theirs: holding(10, () => expect(all).toContainEqual(last)),
    },
  };
  return Object.entries(contenders).map(([name, pair]) => ({ name, ...race(pair) }));
}

module.exports = { raceEqual, raceMatchers };
