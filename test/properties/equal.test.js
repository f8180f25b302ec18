// `equal` against Node's `isDeepStrictEqual`. docs/helpers.md lists where they differ on purpose.
const fc = require("fast-check");
const { isDeepStrictEqual } = require("node:util");
const { contains, equal, matches, rescuing } = require("wrong-jest");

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
    const [, ...answer] = message.split("\n");
    const values = answer.map((line) => line.replace(/^ *[ab]\b/, ""));
    expect(values).not.toEqual([]);
    expect(values[0]).not.toBe(values[1]);
    expect(message).not.toMatch(/unprintable|formatter|equal now/);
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

const sometimes = { ...SETTINGS, numRuns: SETTINGS.numRuns / 5 };

test("gives the same answers below the depth where it stops recursing", () => {
  const bury = (value) => Array.from({ length: 30 }).reduce((inner) => [inner], value);
  const property = fc.property(sides, ([a, b]) => {
    expect(equal(bury(a), bury(b))).toBe(isDeepStrictEqual(a, b));
  });
  fc.assert(property, sometimes);
});

test("contains, arrayContaining and objectContaining agree with it", () => {
  const property = fc.property(sides, ([a, b]) => {
    const verdict = isDeepStrictEqual(a, b);
    expect([
      contains([0, a], b),
      equal([0, a], expect.arrayContaining([b])),
      equal({ a, more: 0 }, expect.objectContaining({ a: b })),
      !equal({ a }, expect.not.objectContaining({ a: b })),
    ]).toEqual([verdict, verdict, verdict, verdict]);
  });
  fc.assert(property, sometimes);
});

test("matches agrees with toMatchObject on JSON", () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1),
      fc.array(tie("json"), { maxLength: 2 }),
      // `toMatchObject` lets an empty pattern match a primitive.
      fc.dictionary(fc.constantFrom("a", "b"), tie("json"), { minKeys: 1, noNullPrototype: true }),
    ),
  }));
  const verdicts = new Set();
  const property = fc.property(json, json, json, fc.boolean(), (one, other, more, differs) => {
    const [value, pattern] = [{ at: { one, more } }, { at: { one: differs ? other : one } }];
    const verdict = !rescuing(() => expect(value).toMatchObject(pattern));
    verdicts.add(verdict);
    expect(matches(value, pattern)).toBe(verdict);
  });
  fc.assert(property, sometimes);
  expect(verdicts.size).toBe(2);
});

test("pairs Sets that hold matchers whenever some pairing exists", () => {
  const field = fc.constantFrom(0, 1, 2);
  const rows = (each) =>
    fc.array(fc.record({ x: each, y: each }, { noNullPrototype: true }), {
      minLength: 7,
      maxLength: 7,
    });
  const fits = (row, wanted) =>
    ["x", "y"].every((key) => typeof wanted[key] === "object" || wanted[key] === row[key]);
  const canPair = ([row, ...rest], wanted) =>
    !row || wanted.some((each, at) => fits(row, each) && canPair(rest, wanted.toSpliced(at, 1)));
  // Past a hundred members, a pairing that fails is not tried again pair by pair.
  const padding = () => Array.from({ length: 101 }, (_, n) => ({ x: `${n}`, y: "" }));
  const verdicts = new Set();
  const property = fc.property(
    rows(field),
    rows(fc.oneof(field, fc.constant(expect.any(Number)))),
    (values, wanted) => {
      const verdict = canPair(values, wanted);
      verdicts.add(verdict);
      const [a, b] = [new Set([...values, ...padding()]), new Set([...padding(), ...wanted])];
      expect([equal(new Set(values), new Set(wanted)), equal(a, b), equal(b, a)]).toEqual([
        verdict,
        verdict,
        verdict,
      ]);
    },
  );
  fc.assert(property, sometimes);
  expect(verdicts.size).toBe(2);
});

test("a report names each edit to a long list, and nothing else", () => {
  const edits = fc.uniqueArray(fc.tuple(fc.nat(19), fc.constantFrom("drop", "add", "change")), {
    minLength: 1,
    maxLength: 5,
    selector: ([place]) => place,
  });
  const property = fc.property(edits, (planned) => {
    const rows = Array.from({ length: 60 }, (_, id) => ({ id, n: 0 }));
    const plan = new Map(planned.map(([place, edit]) => [3 * place, edit]));
    const edited = rows.flatMap((row) => {
      const results = {
        drop: [],
        add: [{ id: -1 - row.id, n: 0 }, row],
        change: [{ ...row, n: 1 }],
      };
      return results[plan.get(row.id)] ?? [row];
    });
    const { message } = rescuing(() => assert(equal(rows, [...edited])));
    const WORDS = { drop: "has an extra item", add: "lacks an item", change: ".n is 0, wanted 1" };
    const wanted = [...plan]
      .sort(([a], [b]) => a - b)
      .map(([, edit]) => expect.stringContaining(WORDS[edit]));
    const [, ...lines] = message.split("\n");
    expect(lines.filter((line) => !/^ +(rows has \d+ items|in \{)/.test(line))).toEqual(wanted);
  });
  fc.assert(property, { ...SETTINGS, numRuns: SETTINGS.numRuns / 15 });
});
