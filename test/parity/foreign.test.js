// A block given to Chai's `assert` would always pass, so both plugins refuse it.
const { expectParity, withBabel, withSwc } = require("./compilers");

const options = { foreignAssert: true };

test.each([
  ["assert(() => a)", options],
  ['assert.isOk("why", async () => a)', options],
  ['import { assert } from "vitest"; assert(() => a)', {}],
  ['const chai = require("chai"); chai.assert.ok(() => a)', {}],
  ["const { assert } = import.meta.vitest; assert(() => a)", {}],
])("refused: %s", (code, options) => {
  for (const compile of [withBabel, withSwc]) {
    expect(() => compile(code, { options })).toThrow("this assert is not Wrong's");
  }
});

test.each([
  ["assert(() => a)", {}, 0],
  ["assert(() => a)", { ...options, globals: ["assert"] }, 1],
  ['import { assert } from "wrong-jest"; assert(() => a)', options, 1],
  ["assert(a > 1); assert.throws(() => a); assert(a, () => why); assert((b) => b)", options, 0],
  ["function f(assert) { assert(() => a); }", options, 0],
])("accepted: %s, with %j", (code, options, sites) => {
  expectParity(code, sites, { options });
});
