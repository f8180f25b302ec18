// The answers to unequal values. test/conformance has whole messages, under both compilers.
const { contains, equal, matches, rescuing } = require("babel-plugin-wrong/runtime");

/** The lines between the headline and the context, without their margin. */
function described(claim) {
  const [answer] = rescuing(claim).message.split("\n  where");
  return answer.split("\n    ").slice(1).join("\n");
}
const range = (size, make = (n) => n) => Array.from({ length: size }, (_, n) => make(n));
const lines = (changed) => range(20, (n) => (n === 9 ? changed : `line ${n}`)).join("\n");

describe("equal", () => {
  test.each([
    [
      "changes among repeated items stay in place",
      range(100, () => 0),
      range(100, (n) => Number(n === 10 || n === 60)),
      "      a  b\n[10]  0  1\n[60]  0  1",
    ],
    [
      "a lost row is found though every row differs",
      range(300, (id) => ({ id, at: 1 })),
      range(300, (id) => ({ id, at: 2 })).toSpliced(1, 1),
      "b[0].at is 2\na has an extra item at [1]: { id: 1, at: 1 }\na[2].at is 1\nb[1].at is 2",
    ],
    ["0 for -0 is no change of order", [0, 1], [1, -0], "a is [0, 1    ]\nb is [   1, -0]"],
    [
      "an extra property on a short array",
      [1],
      Object.assign([1], { a: 1 }),
      "a.a is missing\nb.a is 1",
    ],
    [
      "a Buffer against a Uint8Array",
      Buffer.from([1]),
      new Uint8Array([1]),
      "a is an instance of Buffer\nb is an instance of Uint8Array",
    ],
    [
      "an error against a plain object",
      new Error("a"),
      { message: "a" },
      "use matches(instance, plainObject)",
    ],
    [
      "a plain object first",
      { x: 1 },
      new (class Point {
        x = 1;
      })(),
      "b is an instance of Point\nNothing else differs.",
    ],
    [
      "the one member in which two Sets differ",
      new Set(range(9, (id) => ({ id, on: true }))),
      new Set(range(9, (id) => ({ id, on: id !== 4 }))),
      "a lacks an item: { id: 4, on: false }\na[that member].on is true\nb[that member].on is false",
    ],
    [
      "long texts at a path",
      { body: lines("a") },
      { body: lines("b") },
      "(- b.body, + a.body):\n... 7 equal lines\n  line 7\n  line 8\n- b\n+ a\n",
    ],
    ["arrayOf", [1, "x"], expect.arrayOf(expect.any(Number)), 'a[1] is "x", wanted Any(Number)'],
    ["a matcher first", expect.objectContaining({ a: 1 }), { a: 2 }, "b.a is 2, wanted 1"],
    [
      "a getter that equal did not reach, and that throws",
      Object.defineProperty({ a: 1, b: 1, c: 1 }, "b", { get: () => BigInt(0.5) }),
      { a: 2, b: 1, c: 2 },
      "   a  b\na  1  2\nc  1  2",
    ],
  ])("%s", (_, a, b, text) => {
    expect(described(() => assert(equal(a, b)))).toContain(text);
  });

  test("a getter that has changed its answer", () => {
    let count = 0;
    const a = Object.defineProperty({}, "n", { enumerable: true, get: () => Math.min(count++, 1) });
    expect(described(() => assert(equal(a, { n: 1 })))).toContain("equal now");
  });
});

test("=== and methods that share a helper's name run no getter", () => {
  const get = jest.fn();
  const a = Object.defineProperty({ matches: () => false, equal: () => false }, "n", {
    enumerable: true,
    get,
  });
  const b = { n: 1 };
  expect(described(() => assert(a.matches(b)))).toBe("b is { n: 1 }");
  described(() => assert(a.equal(b)));
  described(() => assert(a === b));
  expect(get).not.toHaveBeenCalled();
});

test("matches reads only the getters that its pattern names", () => {
  const get = jest.fn();
  const value = Object.defineProperties({}, { a: { get: () => 1 }, b: { enumerable: true, get } });
  expect(described(() => assert(matches(value, { a: 2 })))).toBe("value.a is 1, wanted 2");
  expect(get).not.toHaveBeenCalled();
});

describe("the closest item", () => {
  test.each([
    ["a text", range(100, (n) => `name${n}`), "Name77", 'Closest is [77]: "name77"'],
    ["a number", range(100, (n) => 10 * n), 503, "Closest is [50]: 500"],
    ["a Date", [new Date(1), new Date(8)], new Date(9), "Closest is [1]: 1970-01-01T00:00:00.008Z"],
    [
      "a call",
      [["a"], ["b", 1]],
      ["b"],
      'Closest is [1]: ["b", 1]\nitems[1] is ["b", 1], wanted ["b"]',
    ],
    [
      "a member of a Set",
      new Set([{ a: 1, b: 1 }, { a: 2 }]),
      expect.objectContaining({ a: 2, b: 3 }),
      "Closest is [1]: { a: 2 }\n[1].b is missing, wanted 3",
    ],
    [
      "none, among unlike objects",
      [{ a: 1 }, { a: 2 }],
      { z: 1 },
      " found: [{ a: 1 }, { a: 2 }]\nwanted: an item { z: 1 }",
    ],
    ["none, in a list that is read at a glance", [1, 2], 3, " found: [1, 2]\nwanted: an item 3"],
    ["none, in an empty list", [], { a: 1 }, " found: []\nwanted: an item { a: 1 }"],
  ])("%s", (_, items, wanted, text) => {
    expect(described(() => assert(contains(items, wanted)))).toBe(text);
  });

  test("one that is equal, where === wants the same object", () => {
    const [rows, wanted] = [[{ to: { id: 1 } }, { to: { id: 2 } }], { id: 2 }];
    expect(described(() => assert(rows.some((row) => row.to === wanted)))).toMatch(
      /\[1\].*\n.*same object/,
    );
  });
});
