// `equal` against Node's `isDeepStrictEqual`. docs/helpers.md lists where they differ on purpose.
const fc = require("fast-check");
const { isDeepStrictEqual } = require("node:util");
const { equal, rescuing } = require("wrong-jest");

const SETTINGS = {
  seed: Number(process.env.SEED ?? 20),
  numRuns: Number(process.env.RUNS ?? 1500),
};
const SYMBOL = Symbol("shared");
class Point {}

/** Each makes a value, so that one recipe gives two that are equal and not the same. */
const { recipe } = fc.letrec((tie) => {
  const few = (item, maxLength = 3) => fc.array(item, { maxLength });
  const items = few(tie("recipe"));
  const make = (all) => all.map((each) => each());
  const pairs = (key) => few(fc.tuple(key, tie("recipe"))).map((all) => () => all.map(make));
  const keys = fc.constantFrom("a", "b", SYMBOL).map((key) => () => key);
  const small = fc.constantFrom(0, 1);
  return {
    recipe: fc.oneof(
      { maxDepth: 3, depthSize: "small" },
      fc
        .constantFrom(0, -0, 1, NaN, "1", "", 1n, null, undefined, true, SYMBOL, Point)
        .map((it) => () => it),
      small.chain((n) =>
        fc.constantFrom(
          () => new Date(n),
          () => RegExp("a", n ? "g" : ""),
          () => Object(n),
          () => new Float64Array([n ? NaN : -0]),
          () => new Uint8Array([n]),
          () => new Uint8Array([n]).buffer,
          () => new DataView(new Uint8Array([n]).buffer),
          () => new (n ? Error : TypeError)("message"),
          () => new Error(`${n}`),
          () => new Array(n + 1),
          () => Object.assign([], { extra: n }),
        ),
      ),
      items.map((all) => () => make(all)),
      // Beyond a few members, Sets are paired by fingerprint.
      few(tie("recipe"), 9).map((all) => () => new Set(make(all))),
      pairs(tie("recipe")).map((entries) => () => new Map(entries())),
      fc.tuple(pairs(keys), fc.constantFrom(Object.prototype, Point.prototype, null)).map(
        ([entries, prototype]) =>
          () =>
            Object.setPrototypeOf(Object.fromEntries(entries()), prototype),
      ),
    ),
  };
});

/** A recipe in one of two places, so that the sides are often nearly the same. */
const sides = fc
  .tuple(fc.array(recipe, { maxLength: 7 }), recipe, recipe, fc.boolean(), fc.boolean())
  .map(([common, one, other, differs, isSet]) => {
    const [a, b] = [one, differs ? other : one].map((last) =>
      [...common, last].map((make) => make()),
    );
    return isSet ? [new Set(a), new Set(b.reverse())] : [a, b];
  });

test("agrees with isDeepStrictEqual, in either order", () => {
  const verdicts = new Set();
  const property = fc.property(sides, ([a, b]) => {
    const verdict = isDeepStrictEqual(a, b);
    verdicts.add(verdict);
    expect([equal(a, b), equal(b, a)]).toEqual([verdict, verdict]);
  });
  fc.assert(property, SETTINGS);
  expect(verdicts.size).toBe(2);
});

test("a report shows a difference whenever there is one", () => {
  const property = fc.property(sides, ([a, b]) => {
    fc.pre(!isDeepStrictEqual(a, b));
    const { message } = rescuing(() => assert(equal(a, b)));
    expect(message).toMatch(/^(Differences|Arrays differ):$/m);
    expect(message).not.toMatch(/unprintable|formatter/);
  });
  fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 3 });
});

test("agrees on graphs with cycles", () => {
  const edges = fc.array(fc.tuple(fc.nat(1), fc.nat(3), fc.nat(3)), { minLength: 4, maxLength: 4 });
  const build = (rows) => {
    const nodes = rows.map(([label]) => ({ label }));
    rows.forEach(([, left, right], at) =>
      Object.assign(nodes[at], { left: nodes[left], right: nodes[right] }),
    );
    return nodes[0];
  };
  // Two graphs of four nodes that agree along every path of eight steps agree for ever.
  const unroll = (node, depth = 8) =>
    depth === 0
      ? node.label
      : [node.label, unroll(node.left, depth - 1), unroll(node.right, depth - 1)];
  const property = fc.property(edges, edges, fc.boolean(), (one, other, differs) => {
    const [a, b] = [build(one), build(differs ? other : one)];
    expect(equal(a, b)).toBe(isDeepStrictEqual(unroll(a), unroll(b)));
  });
  fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 5 });
});
