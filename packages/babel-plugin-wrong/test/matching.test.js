// `matches`, `contains`, asymmetric matchers and equality testers. `expect` is the oracle.
const { contains, equal, matches } = require("babel-plugin-wrong/runtime");

class User {
  #age = 30;
  name = "Ann";
  roles = [{ id: 1, on: true }];
  get age() {
    return this.#age;
  }
}
const loop = (n) => {
  const node = { n, more: true };
  return Object.assign(node, { self: node });
};
const KEY = Symbol("key");

describe("matches", () => {
  test.each([
    ["a getter", new User(), { age: 30 }, { age: 31 }],
    ["objects in an array", new User(), { roles: [{ on: true }] }, { roles: [{ on: false }] }],
    ["an array's length", [1, 2], [1, 2], [1]],
    ["a RegExp", ["Ann"], [/^a/i], [/^a/]],
    ["a RegExp that meets one", { r: /a/ }, { r: /a/ }, { r: /b/ }],
    ["a RegExp that meets a number", { n: 1 }, { n: 1 }, { n: /1/ }],
    ["a Set, whole", new Set([{ a: 1, b: 2 }]), new Set([{ a: 1, b: 2 }]), new Set([{ a: 1 }])],
    ["a Date", { at: new Date(1) }, { at: new Date(1) }, { at: new Date(2) }],
    ["an instance, whole", new User(), new User(), Object.assign(new User(), { roles: [{}] })],
    ["an error's message", new Error("no"), { message: "no" }, { message: "yes" }],
    ["undefined, which needs its key", { a: undefined }, { a: undefined }, { b: undefined }],
    ["a symbol key", { [KEY]: 1 }, { [KEY]: 1 }, { [KEY]: 2 }],
    ["an empty pattern, which needs an object", { a: [], b: 1 }, { a: {} }, { b: {} }],
    ["a matcher", { id: 1 }, { id: expect.any(Number) }, { id: expect.any(String) }],
    ["a function's properties", Object.assign(() => {}, { a: 1 }), { a: 1 }, { a: 2 }],
    ["cycles", loop(1), ((it) => (it.self = it))({ n: 1 }), ((it) => (it.self = it))({ n: 2 })],
  ])("%s", (_, value, fits, misses) => {
    expect([matches(value, fits), matches(value, misses)]).toEqual([true, false]);
  });

  test("a global RegExp keeps no place between calls", () => {
    const pattern = /a/g;
    expect([matches("a", pattern), matches("a", pattern), pattern.lastIndex]).toEqual([
      true,
      true,
      0,
    ]);
  });

  test("reads only the pattern's keys, at any depth", () => {
    const trap = Object.defineProperty({ a: 1 }, "b", { enumerable: true, get: () => BigInt(0.5) });
    const nest = (end) => Array.from({ length: 50_000 }).reduce((next) => ({ next }), end);
    expect([matches(nest(trap), nest({ a: 1 })), matches(nest(trap), nest({ a: 2 }))]).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    [[{}], "a value and a pattern, but was given 1"],
    [[/a/, "a"], "takes the pattern last"],
    [[Promise.resolve({ a: 1 }), { a: 1 }], "a promise. Await it first"],
  ])("refuses %p", (args, message) => {
    expect(() => matches(...args)).toThrow(message);
  });
});

describe("contains", () => {
  test.each([
    ["an array", [{ a: 1 }], { a: 1 }, { a: 2 }],
    ["a Set", new Set([[1]]), [1], [2]],
    ["a Map's entries", new Map([["a", [1]]]), ["a", [1]], ["a", [2]]],
    ["a typed array", new Uint8Array([1]), 1, 2],
    ["an iterable", { [Symbol.iterator]: () => [NaN].values() }, NaN, 0],
    ["matchers", [{ a: 1, b: 2 }], expect.objectContaining({ a: 1 }), { a: 1 }],
  ])("%s", (_, collection, present, absent) => {
    expect([contains(collection, present), contains(collection, absent)]).toEqual([true, false]);
  });

  const iterator = [1].values();
  test.each([
    ["text", "abc", "text.includes(part)"],
    ["an object", { a: 1 }, "Object.values(object)"],
    ["nothing", undefined, "was given undefined"],
    ["a promise", Promise.resolve([1]), "Await it first"],
    ["a mock", jest.fn(), "fn.mock.calls"],
    ["an iterator", iterator, "[...it]"],
    ["an iterable of one iterator", { [Symbol.iterator]: () => iterator }, "[...it]"],
    ["an async iterable", (async function* () {})(), "for await"],
    ["a Map, asked for no entry", new Map([[1, 1]]), "map.has(key)"],
  ])("refuses %s", (_, collection, remedy) => {
    expect(() => contains(collection, 1)).toThrow(remedy);
  });

  test("refuses a missing item, and leaves an iterator as it was", () => {
    expect(() => contains([undefined])).toThrow("was given 1");
    expect([...iterator]).toEqual([1]);
  });
});

describe("asymmetric matchers", () => {
  const set = (n) => new Set([n]);
  test.each([
    ["objectContaining", { s: set(1), t: 0 }, (it, n) => it.objectContaining({ s: set(n) })],
    ["arrayContaining", [0, set(1)], (it, n) => it.arrayContaining([set(n)])],
    ["arrayOf", [set(1), set(1)], (it, n) => it.arrayOf(set(n))],
  ])("%s sees as deeply as equal", (_, value, make) => {
    const verdicts = (it) =>
      [1, 2].flatMap((n) => [equal(value, make(it, n)), equal(make(it, n), value)]);
    expect(verdicts(expect)).toEqual([true, true, false, false]);
    expect(verdicts(expect.not)).toEqual([false, false, true, true]);
  });

  test.each([[null], [1], ["ab"], [[0, 0]], [(a, b) => a + b]])(
    "treat %p as Jest does",
    (value) => {
      for (const it of [expect, expect.not]) {
        for (const matcher of [
          it.objectContaining({ length: 2 }),
          it.arrayContaining([]),
          it.arrayOf(0),
        ]) {
          expect(equal(value, matcher)).toBe(matcher.asymmetricMatch(value));
        }
      }
    },
  );
});

describe("Sets take linear work", () => {
  const SIZE = 2000;
  let reads = 0;
  const counted = (n) => ({
    get n() {
      return (reads++, n);
    },
    at: n,
  });
  const range = (make) => Array.from({ length: SIZE }, (_, n) => make(n));

  test.each([
    ["one member is a matcher", (n) => (n === 7 ? expect.any(Object) : { n, at: n })],
    ["one member holds a matcher", (n) => ({ n: n === 7 ? expect.any(Number) : n, at: n })],
    ["each holds a matcher", (n) => ({ n, at: expect.any(Number) })],
    ["each is objectContaining", (n) => expect.objectContaining({ n })],
    ["none has an anchor", () => ({ n: expect.any(Number), at: expect.any(Number) })],
  ])("when %s", (_, make) => {
    const [values, wanted] = [range(counted), new Set(range(make).reverse())];
    const spoilt = new Set(values.with(SIZE / 2, { n: "no", at: 0 }));
    reads = 0;
    expect([equal(new Set(values), wanted), equal(wanted, new Set(values))]).toEqual([true, true]);
    expect([equal(spoilt, wanted), equal(wanted, spoilt)]).toEqual([false, false]);
    expect(reads).toBeLessThan(40 * SIZE);
  });
});

// Last, since a tester stays for the rest of the file.
test("the project's testers decide at every depth, in Sets, and for primitives", () => {
  class Box {
    constructor(content, label) {
      Object.assign(this, { content, label });
    }
  }
  expect.addEqualityTesters([
    function (a, b, testers) {
      if (a instanceof Box && b instanceof Box) return this.equals(a.content, b.content, testers);
      return typeof a === "bigint" || typeof b === "bigint" ? a == b : undefined;
    },
  ]);
  const boxes = (label, from = 0) =>
    Array.from({ length: 200 }, (_, n) => new Box([n + from], label));
  expect(equal(new Set(boxes("a")), new Set(boxes("b").reverse()))).toBe(true);
  expect(equal(new Set(boxes("a")), new Set(boxes("a", 1)))).toBe(false);
  expect(matches({ box: new Box(1n, "a") }, { box: new Box(1, "b") })).toBe(true);
  expect(contains([1n], 1)).toBe(true);
  expect(equal({ n: 1n }, expect.objectContaining({ n: 1 }))).toBe(true);
});
