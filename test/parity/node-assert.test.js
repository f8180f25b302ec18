const { expectParity, withBabel, withSwc } = require("./compilers");

const options = { nodeAssert: true };

test.each([
  ['import assert from "assert"; assert(a > 1); assert.ok(b, "why"); assert.equal(a, b)', 2],
  ['import { ok, strict } from "node:assert"; ok(a); strict(a); strict.ok(a.pop())', 3],
  ['import * as a from "node:assert/strict"; import b from "assert/strict"; b(1); a.ok(1)', 2],
  ['"use strict"; const ok = require("assert"); ok(a > 1); ok(a, ok(b))', 3],
  ['const { ok } = require("assert"), yes = require("assert").ok; ok(a); yes(b)', 2],
  ['const assert = require("assert"); const { ok } = assert; ok(a)', 1],
  ['function f() { const ok = jest.requireActual("assert"); return () => ok(a); }', 1],
  ['switch (a) { case 1: const ok = require("assert"); ok(a); }', 1],
  ['if (a) var ok = require("assert"); ok(a)', 1],
  ['for (const ok = require("assert"); ; ) ok(a)', 1],
  ['export const ok = require("assert"); ok(a)', 1],
  ['const require = createRequire(import.meta.url); const ok = require("assert"); ok(a)', 1],
  ['import ok from "assert"; function f(b = ok(a)) {}', 1],
  ['import ok from "assert"; ok(); ok(...a); ok(a, b, c); ok((b) => b); ok(a, () => b)', 0],
  ['require("assert")(a)', 0],
  ['async function f() { const { ok } = await import("assert"); ok(a); }', 0],
])("%s", (code, sites) => {
  expectParity(code, sites, { options });
});

test.each(['import ok from "assert"; ok(a as T)', 'import ok = require("assert"); ok(a)'])(
  "TypeScript: %s",
  (code) => {
    expectParity(code, 1, { options, syntax: "ts", module: { type: "commonjs" } });
  },
);

test("the runtime option names the module", () => {
  const settings = { options: { nodeAssert: true, runtime: "wrong-jest" } };
  expectParity('import ok from "assert"; ok(a)', 1, settings);
});

test("without the option, the call is left alone", () => {
  expectParity('import assert from "assert"; assert(a > 1)', 0);
});

describe.each([true, false])("with runPluginFirst %s, a block is refused", (first) => {
  const REFUSAL = /Wrong: this assert comes from node:assert.*assert\(claim\)\./;

  test.each(["ok(() => a)", 'ok("why", async function () {})', "ok.strict((() => a) as F, b, c)"])(
    "%s",
    (call) => {
      const code = `import ok from "node:assert";\n${call};`;
      const [theirs, ours] = [withBabel, withSwc].map((compile) => {
        try {
          return compile(code, { syntax: "ts", first }).code;
        } catch (error) {
          return error.message;
        }
      });
      expect(theirs).toMatch(REFUSAL);
      expect(ours).toContain(theirs.match(REFUSAL)[0]);
      expect(ours).toContain("case.ts:2:1");
      expect(ours).toContain(call);
    },
  );
});
