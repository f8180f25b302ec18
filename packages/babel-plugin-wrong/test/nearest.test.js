// The searches behind a near miss. `expect` is the oracle.
const fc = require("fast-check");
const { nearestRange } = require("../dist/runtime/report/compare/text-search");
const { nearestOf } = require("../dist/runtime/report/compare/words");

test.each([
  [7, ["8", "7"], "7", "type"],
  ["tea", ["jam", "Tea"], "Tea", "case"],
  ["green tea", ["green  tea "], "green  tea ", "white space"],
  [0.3, [0.31, 0.1 + 0.2], 0.1 + 0.2, "rounding"],
  ["adress", ["dress code", "address"], "address", "spelling"],
  ["colour", ["color", "Colour"], "Colour", "case"],
])("%p among %p", (wanted, candidates, value, miss) => {
  expect(nearestOf(wanted, candidates)).toMatchObject({ value, miss });
});

test("a short word has no typo, and a different one is not near", () => {
  expect([nearestOf("id", ["is"]), nearestOf("total", ["price"])]).toEqual([undefined, undefined]);
});

test("a text with one wrong letter is found wherever it is", () => {
  const word = fc.stringMatching(/^[a-y]{8,70}$/);
  const filler = fc.stringMatching(/^[0-9 ]{0,300}$/);
  fc.assert(
    fc.property(filler, word, filler, fc.nat(), (before, sought, after, place) => {
      const at = place % sought.length;
      const found = `${sought.slice(0, at)}z${sought.slice(at + 1)}`;
      const { start, end } = nearestRange(before + found + after, sought);
      expect(Math.abs(start - before.length)).toBeLessThanOrEqual(1);
      expect(Math.abs(end - start - found.length)).toBeLessThanOrEqual(1);
    }),
    { seed: 11, numRuns: 200 },
  );
});
