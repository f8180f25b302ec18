// Where `equal` goes beyond isDeepStrictEqual, or parts from it. `expect` is the oracle.
const { isDeepStrictEqual } = require("node:util");
const vm = require("node:vm");
const { equal } = require("babel-plugin-wrong/runtime");

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toJSON() {
    return this.#cents;
  }
}

const inBothOrders = (a, b) => [equal(a, b), equal(b, a)];

test.each([
  [
    "another realm",
    vm.runInNewContext("({ a: [new Map([[1, /x/]])] })"),
    { a: [new Map([[1, /x/]])] },
    true,
  ],
  ["a matcher", { id: 3 }, { id: expect.any(Number) }, true],
  ["private fields", new Money(1), new Money(2), false],
  ["two promises", Promise.resolve(1), Promise.resolve(1), false],
  [
    "a typed array's own properties",
    Object.assign(new Uint8Array(1), { a: 1 }),
    new Uint8Array(1),
    true,
  ],
  [
    "an arguments object",
    Reflect.apply(new Function("return arguments"), null, [1]),
    { 0: 1 },
    true,
  ],
])("differs from isDeepStrictEqual on %s", (name, a, b, verdict) => {
  expect(inBothOrders(a, b)).toEqual([verdict, verdict]);
  // Newer versions of Node have come to agree about promises.
  if (name !== "two promises") expect(isDeepStrictEqual(a, b)).toBe(!verdict);
});

test.each([
  ["invalid Dates", () => new Date(NaN), new Date(0)],
  ["URLs", () => new URL("file:///a"), new URL("file:///b")],
  ["queries", () => new URLSearchParams("a=1"), new URLSearchParams("a=2")],
  ["headers", () => new Headers({ a: "1" }), new Headers({ a: "2" })],
  ["causes", () => new Error("a", { cause: [1] }), new Error("a", { cause: [2] })],
  ["aggregates", () => new AggregateError([1]), new AggregateError([2])],
  ["DOMExceptions", () => new DOMException("a"), new DOMException("b")],
  ["huge sparse arrays", () => Object.assign([], { 4e9: 1 }), Object.assign([], { 4e9: 2 })],
  ["proxies", () => new Proxy({ a: [1] }, {}), { a: [2] }],
  [
    "getters",
    () => ({
      get a() {
        return 1;
      },
    }),
    { a: 2 },
  ],
  ["private fields", () => new Money(1), new Money(2)],
])("sees into %s", (_, make, other) => {
  expect([equal(make(), make()), ...inBothOrders(make(), other)]).toEqual([true, false, false]);
});

test("does not take two proxies of different Maps as equal", () => {
  const bound = { get: (map, key) => map[key]?.bind?.(map) ?? map[key] };
  const view = (n) => new Proxy(new Map([[1, n]]), bound);
  expect([equal(view(1), view(1)), equal(view(1), view(2))]).toEqual([true, false]);
});

test("refuses what it cannot see into, and a missing side", () => {
  expect(() => equal(new Blob(["a"]), new Blob(["b"]))).toThrow(
    "cannot see inside two Blob objects",
  );
  expect(() => equal(new Response("a"), new Response("b"))).toThrow("two ReadableStream objects");
  expect(() => equal(undefined)).toThrow("two values, but was given 1");
});

test("finds a seat for every matcher in a Set", () => {
  const matchers = () => new Set([expect.anything(), expect.any(Number)]);
  expect(inBothOrders(new Set([1, "a"]), matchers())).toEqual([true, true]);
  expect(inBothOrders(new Set(["b", "a"]), matchers())).toEqual([false, false]);
  const rows = (id) => new Set(Array.from({ length: 20 }, (_, n) => ({ n, id: id ?? n })));
  expect(inBothOrders(rows(), rows(expect.any(Number)))).toEqual([true, true]);
});

test.each([
  ["arrays", (inner) => [inner]],
  ["Sets", (inner) => new Set([inner])],
  ["Maps", (inner) => new Map([["next", inner]])],
])("has no limit on the nesting of %s", (_, wrap) => {
  const nest = (end) => Array.from({ length: 100_000 }).reduce(wrap, end);
  const one = nest(1);
  expect([equal(one, nest(1)), equal(one, nest(2))]).toEqual([true, false]);
});
