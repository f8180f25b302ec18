// A small suite that touches each part of a preset, for trying an install.
const { stripVTControlCharacters } = require("node:util");

const SMOKE_FILES = {
  ".wrong": "node_assert\n",
  "price.ts": "export const price = (): number => 7;\n",
  "smoke.test.ts": `import ok from "node:assert";
import { equal, eventually } from "wrong-jest";
import { price } from "./price";
jest.mock("./price", () => ({ price: () => 8 }));
interface Basket { total: number }

test("passes", () => { expect.assertions(1); assert(() => equal([price()], [8])); });
test("fails", () => {
  const basket: Basket = { total: 7 };
  assert(() => basket.total /* in pounds */ >= 10);
});
test("differs", () => { const text = "a\\nb"; assert(() => text === "a\\nc"); });
test("is not awaited", () => { assert(async () => true); });
test("uses node:assert", () => { const stock = 0; ok(stock > 0); });
test("waits", () => eventually(() => price() === 0), 600);
`,
};

/** `run` is Jest's, with --colors. */
function expectSmokeResults({ status, output }) {
  const text = stripVTControlCharacters(output);
  expect(text).toMatch(/Tests: +5 failed, 1 passed, 6 total/);
  expect(text).not.toMatch(/● passes|could not write/);
  expect(text.match(/Expected \(basket\.total >= 10\), but\n +basket\.total is 7\n/g)).toHaveLength(
    1,
  );
  expect(text).toContain("smoke.test.ts:10:3");
  expect(text).toMatch(/- c\n +\+ b\n/);
  expect(text).toMatch(/● is not awaited\s+.*This async assertion was not awaited/);
  expect(text).toMatch(/Expected \(stock > 0\), but\s+stock is 0/);
  expect(text).toContain("because the test was about to time out");
  // Only our reporter puts colour inside a line of the message.
  expect(output).not.toContain("basket.total is 7");
  expect(status).toBe(1);
}

module.exports = { SMOKE_FILES, expectSmokeResults };
