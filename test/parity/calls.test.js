const { expectParity, normalise, withSwc } = require("./compilers");

const OWN = 'import { assert, deny, d, eventually, check } from "wrong-jest";\n';

describe.each([
  ["imported", OWN],
  ["global", ""],
])("%s", (_, prelude) => {
  test.each([
    ['assert("why", () => a > 1); assert(() => a, "why"); assert(() => a > 1, () => why)', 3],
    ['deny(a > 1, "why"); d("label", () => a + 1); d(a + 1)', 3],
    ["assert(a > 1, () => why)", 1],
    ['eventually(() => a > 1); eventually("why", () => a > 1, { timeout })', 2],
    ["eventually(a > 1); check(a > 1); check(() => a)", 0],
    ["check(a, (it) => it > 1); check(a, () => b > 1); check(a, ({ b } = c) => b > 1)", 3],
    ["check(a, (b, c) => b); check(a, (...b) => b); assert((a) => a)", 0],
    ["assert(); assert(...a); assert(a, ...b); assert(a, b, c)", 0],
    ["assert(function () { return a; }); assert(function f() { return f; })", 2],
    ["assert(function* () {}); assert(function () { return arguments; })", 0],
    ["assert(async function () { return await a; }); assert((() => a > 1))", 2],
    ["assert(() => () => a); assert(() => {}); assert(class {})", 3],
    ['assert(() => { "use strict"; "another"; return a; })', 1],
    ["assert(() => d(() => a + 1) > d(b + 1)); assert(d(a + 1).b?.c.e)", 5],
    ["assert(() => a.every((n) => assert(n > 1) + d(n > 2)))", 3],
    ["assert(() => f(() => { assert(a > 1); }), () => d(b + 1))", 3],
    ["const $wrong = 1, $wrong_1 = 2; assert(() => $wrong > 1); assert($wrong_1 > 1)", 2],
  ])("%s", (code, sites) => {
    expectParity(prelude + code, sites);
  });
});

test.each([
  "const a = f(), b = 1, c = [e], g = () => h; let i; var { j } = (k); return a;",
  "if (a) return b; else if (c) { return false; } else return;",
  "if (true) return () => a;",
  "switch (a) { case b: return c; case e: const f = g; default: { return h; } }",
  "try { return a; } catch (e) { return b; } finally { const c = f(); }",
  "try { try { a(); } finally {} } catch { return b; }",
  "for (let i = a; i < b; i++) if (c) return e;",
  "for (const a in b) return a; for (const a of b) { return a; }",
  "while (a) return b; do return c; while (e); label: { return f; }",
  "with (a) return b;",
  "a(); throw b; function c() { return e; } class F { g() { return h; } } ;",
  "using a = b(); return a;",
])("a block with statements: %s", (statements) => {
  expectParity(`assert(() => { ${statements} })`, 1);
});

test.each([
  "CLAIM",
  '"use strict"; CLAIM; CLAIM',
  '"use client"; import "a"; export default CLAIM',
  "#!/usr/bin/env node\nCLAIM",
  'function f() { "use strict"; if (a) { CLAIM; } for (;;) CLAIM; }',
  "f(() => CLAIM, async () => { CLAIM; }, () => () => CLAIM)",
  "f(() => // why\n CLAIM)",
  "function f(b = CLAIM, { [CLAIM]: c }) { CLAIM; }",
  "(b = CLAIM) => CLAIM",
  "(b = () => CLAIM) => 1",
  "(b = d(CLAIM + 1)) => 1",
  "try {} catch ({ b = CLAIM }) {}",
  "({ m(b = CLAIM) { CLAIM; }, [CLAIM]() {}, b: CLAIM })",
  "({ get [CLAIM]() { CLAIM; }, set [CLAIM](b = CLAIM) { CLAIM; } })",
  "class A extends (CLAIM) { constructor(b = CLAIM) { CLAIM; } #m() { CLAIM; } get g() { CLAIM; } }",
  "class A { b = CLAIM; static c = CLAIM; #e = CLAIM; [CLAIM] = 1; f = () => CLAIM; }",
  "class A { accessor b = CLAIM; accessor [CLAIM]; }",
  "class A { b = class { [CLAIM]() {} }; static { CLAIM; } }",
  "function f() { @(CLAIM) class A { @(CLAIM) m() {} @(CLAIM) b; } }",
])("a plain claim's record: %s", (place) => {
  const code = place.replaceAll("CLAIM", "assert(a > 1)");
  expectParity(code, code.match(/\b(assert|d)\(/g).length);
});

test.each([
  "namespace N { assert(a > 1); export namespace M { assert(a > 2); } }",
  "class A { constructor(private b = assert<T>(a > 1)) { assert(a > 2); } }",
  "assert(function (this: T) { return a; }); check(a, function (this: T, it) { return it; })",
  "assert((() => a > 1) as F); assert(<T,>(): boolean => a > 1)",
])("TypeScript: %s", (code) => {
  expectParity(code, 2, { syntax: "ts" });
});

test.each([{ module: { type: "commonjs" } }, { target: "es5" }])("lowered by %j", (settings) => {
  const code = `${OWN} for (let b of c) f(() => assert(b.pop() > 1)); assert(() => a?.b.c > 1);`;
  expectParity(code, 2, settings);
});

describe("a second run", () => {
  const code = "assert(() => a.some((n) => n > 1)); assert(a.pop()); check(a, () => b > 1);";

  test("on the output changes nothing", () => {
    const once = withSwc(code);
    expect(normalise(withSwc(once.code))).toBe(normalise(once));
    expectParity(once.code, 3);
  });

  test("in the same build changes nothing", () => {
    const options = { globals: ["assert", "check"], nodeAssert: true };
    expectParity(`${code} const ok = require("assert"); ok(a > 1);`, 4, { options, times: 2 });
  });
});
