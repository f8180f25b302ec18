// A test may spy on any built-in, and a passing claim must not show up among the calls.
const { rewriteSource } = require("../dist/internal/transform");

const OWNERS = [Reflect, JSON, Math, Object, Array, String, Number, Symbol, Function, RegExp]
  .concat(Map, Set, WeakMap, WeakSet, Promise, Date, ArrayBuffer, Object.getPrototypeOf(Int8Array))
  .flatMap((owner) => (owner.prototype ? [owner, owner.prototype] : [owner]));

const METHODS = OWNERS.flatMap((owner) =>
  Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([key, { value }]) => typeof value === "function" && key !== "constructor")
    .filter(([, { writable }]) => writable)
    .map(([key, { value }]) => ({ owner, key, value })),
);

/** The names of the built-in methods that `run` calls, in order. */
function callsOf(run) {
  const { apply } = Reflect;
  let calls = "";
  for (const { owner, key, value } of METHODS) {
    owner[key] = function (...args) {
      calls += ` ${key}`;
      return apply(value, this, args);
    };
  }
  try {
    run();
  } finally {
    for (const { owner, key, value } of METHODS) owner[key] = value;
  }
  return calls;
}

const VALUES = `const n = 1, list = [1, 2], map = new Map([[1, 2]]), set = new Set([1]);
  const bytes = new Uint8Array(2), cart = { total: () => 1, lines: list }, isOdd = (n) => n % 2;`;

function compiled(statement, isRewritten) {
  const source = `${VALUES} return () => { ${statement}; };`;
  const options = { globals: ["assert", "deny"], explainExpect: true, runtime: "wrong-jest" };
  const code = isRewritten ? rewriteSource(source, "a.js", options).code : source;
  return new Function("require", "expect", code)(require, expect);
}

test.each([
  "n === 1",
  "n",
  "list",
  "cart.total() && cart.lines.length > n",
  "cart.total() !== cart.lines",
  "list.some(isOdd) && list.every((each) => each > 0)",
  "list.filter(isOdd)",
  "list.indexOf(2)",
  "list.pop() === 2",
  "map.delete(1) && set.add(2) && bytes.fill(1)",
  "cart.missing === undefined",
])("%s calls only what it names", (claim) => {
  const own = callsOf(compiled(claim, false));
  for (const form of [
    `assert(() => ${claim})`,
    `assert(${claim})`,
    `deny("why", () => !(${claim}))`,
  ]) {
    expect([form, callsOf(compiled(form, true))]).toEqual([form, own]);
  }
});

test.each(["expect(cart.total()).toBe(1)", "expect(list.pop()).not.toBe(n)"])(
  "%s calls no more when it is explained",
  (statement) => {
    expect(callsOf(compiled(statement, true))).toBe(callsOf(compiled(statement, false)));
  },
);
