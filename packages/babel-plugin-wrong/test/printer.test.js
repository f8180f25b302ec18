// The printer alone. `expect` is the oracle.
const fc = require("fast-check");
const { Printer } = require("../dist/runtime/report/print/printer");
const { DEFAULTS } = require("../dist/runtime/shared/settings");

const printerWith = (settings, environment) =>
  new Printer({ settings: { ...DEFAULTS, ...settings }, formatters: [], environment });
const short = (value, room, options) => printerWith().line(value, room, options);

class Point {
  x = 1;
}

test.each([
  [-0, "-0"],
  [10n, "10n"],
  ['say "hi"\n', '"say \\"hi\\"\\n"'],
  [Object.assign(Array(3), { 1: "b" }), '[<1 empty item>, "b", <1 empty item>]'],
  [new Map([[{ id: 1 }, new Set([2])]]), "Map(1) { { id: 1 } => Set(1) { 2 } }"],
  [new Point(), "Point { x: 1 }"],
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [new Error("no", { cause: 7 }), "[Error: no] { cause: 7 }"],
  [new Set().values(), "[Set iterator]"],
  [new URL("https://shop.example/a"), 'URL "https://shop.example/a"'],
  [new Request("https://shop.example/a"), expect.stringMatching(/^Request { method: "GET", url/)],
  [jest.fn().mockName("save"), "[Mock save, never called]"],
])("%p is %p", (value, text) => {
  expect(short(value, 200)).toEqual(text);
});

describe("a short form", () => {
  const filler = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`k${n}`, n]));

  test("has the keys that were read, then data, and no bookkeeping", () => {
    const value = { _cache: 1, run() {}, ...filler };
    expect(short(value, 45, { first: ["k29"] })).toBe(
      "{ k29: 29, k0: 0, k1: 1, k2: 2, ... 28 more }",
    );
  });

  test("of an instance has its empty fields last", () => {
    const value = Object.assign(new Point(), { parent: null, items: [] }, filler);
    expect(short(value, 45)).toBe("Point { x: 1, k0: 0, k1: 1, ... 30 more }");
  });

  test("is not noted as a cut, as that of a deciding value is", () => {
    const printer = printerWith();
    printer.line(filler, 45);
    expect(printer.hasCut).toBe(false);
    printer.line(filler, 45, { decides: true });
    expect(printer.hasCut).toBe(true);
  });

  test("is whole when the limit is lifted", () => {
    expect(printerWith({ limit: false }).line(filler, 45)).toContain("k28: 28, k29: 29 }");
  });
});

test("any value stays near its room, on one line", () => {
  const options = { withMap: true, withSet: true, withBigInt: true, withSparseArray: true };
  const value = fc.anything({ ...options, stringUnit: "binary", maxDepth: 4 });
  fc.assert(
    fc.property(value, fc.integer({ min: 40, max: 400 }), (each, room) => {
      const text = short(each, room);
      expect(text).not.toMatch(/\p{Cc}|unprintable/u);
      expect(text.length).toBeLessThan(room * 2 + 300);
    }),
    { seed: 11, numRuns: 300 },
  );
});

test("a getter runs only when the comparison has run it", () => {
  const read = jest.fn(() => 7);
  const value = Object.defineProperty({}, "n", { enumerable: true, get: read });
  const printer = printerWith();
  expect([printer.line(value, 80), read.mock.calls.length]).toEqual(["{ n: [Getter] }", 0]);
  expect(printer.withGetters(true, () => printer.line(value, 80))).toBe("{ n: 7 }");
});

test("a copy of the environment is not shown", () => {
  const environment = { A: "one", B: "two", C: "three", D: "four" };
  const text = printerWith({}, environment).line({ options: { ...environment } }, 200);
  expect(text).toBe("{ options: [the environment, not shown] }");
});
