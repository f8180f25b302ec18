// Both plugins rewrite the same calls of `expect`, in the same way.
const { expectParity, sitesIn, withSwc } = require("./compilers");

const options = { explainExpect: true };

test.each([
  ["expect(a.b).toBe(1); expect(f(a)).resolves.not.toBe(1); expect(a.pop(), 'why').to.be.a(b)", 3],
  ['"use strict"; async function f() { return expect(await a).toBe(1); }', 1],
  [
    "const f = () => expect(xs.every((x) => x?.a.b)).toBe(true), g = (b = expect(a.b).toBe()) => b",
    2,
  ],
  ['import { expect as e } from "@jest/globals"; e(a.b).toBe(1)', 1],
  ['import * as v from "vitest"; v.expect(a.b).toBe(1)', 1],
  ['const { expect } = require("@jest/globals"); expect(a.b).toBe(1)', 1],
  ["export {}; expect(a.b).toSatisfy(() => expect(c.d).toBe(1))", 1],
  [
    "expect(a).toBe(f(b)); expect([a]).toBe(b.c, 1, ...d.e); expect(a).toEqual(xs.map((x) => x.y))",
    3,
  ],
  ["if (a) expect(a.b).toBe(1); else b: (await expect(a.b).toBe(1)); x = expect(a.b).toBe(1)", 3],
  ["expect(a).toBe(b); expect(a).toBe({ b: c.d }, () => c.d, ...e.f)", 0],
  ["export const a = 1; const { expect } = import.meta.vitest; expect(a.b).toBe(1)", 1],
  ["export const a = 1; const { expect } = import.meta.other; expect(a.b).toBe(1)", 0],
  ["expect(() => expect(a.b).toBe(1)).toThrow(); expect(f(expect(a.b).toBe(1))).toBe(1)", 1],
  ["expect(a).toBe(1); expect([a.b]).toBe(1); expect(f(1)).toBe(1); expect(Math.PI).toBe(1)", 0],
  ["expect().toBe(); expect(...a.b).toBe(); expect(a.b); expect(a.b).to.be.ok; expect(a.b)()", 0],
  [
    "expect(a.b)[k](); expect(a.b)?.toBe(); expect(a.b).toBe?.(); f(expect(a.b).toBe); o[expect(a.b).c]()",
    0,
  ],
  ["expect(a.b).toMatchInlineSnapshot(); expect.soft(a.b).toBe(); new (expect(a.b).toBe)()", 0],
  ['import { expect } from "chai"; expect(a.b).equal(1)', 0],
  ["function f(expect) { expect(a.b).toBe(1); }", 0],
  ['require("@jest/globals").expect(a.b).toBe(1)', 0],
])("%s", (code, sites) => {
  expectParity(code, sites, { options });
});

test("types are seen through", () => {
  const code = "declare const expect: any; (expect<T>(a.b! as T) as any).not!.toBe<T>(1)";
  expectParity(code, 1, { options, syntax: "ts" });
});

test("the site has each argument that is not written out", () => {
  expect(sitesIn(withSwc("expect(a).toBe(1, b.c)", { options }))).toEqual([
    "wrong:3:p:expect 0 22,name 7 8,member 18 21,name 18 19:expect(a).toBe(1, b.c)",
  ]);
});

test.each([
  ['import type { A } from "a"; export type { B } from "b"; export interface C {}', "require("],
  ['export type A = 1; export declare const b: A; const c = require("c");', "require("],
  ['import type { A } from "a"; export const b = 1;', " from "],
])("after %s the runtime is loaded by %j", (head, way) => {
  const [code, settings] = [`${head}\nexpect(a.b).toBe(1);`, { options, syntax: "ts" }];
  expectParity(code, 1, settings);
  expect(withSwc(code, settings).code).toContain(`${way}"swc-plugin-wrong/runtime"`);
});

test.each([
  'import.meta.glob("./p/*.js", { eager: true })',
  "import.meta.glob([`./a`, b])",
  "new URL(`./${a}.js`, import.meta.url)",
  'new Worker(new URL("./a.js", import.meta.url))',
])("%s keeps its shape, for a bundler to find", (form) => {
  const code = `expect(f(${form}).a).toBe(1); assert(() => ${form}.a);`;
  const settings = { options: { ...options, globals: ["assert"] } };
  expectParity(code, 2, settings);
  const compiled = withSwc(code, settings)
    .code.replace(/["']wrong:.*/g, "")
    .replace(/\s/g, "");
  expect(compiled.split(form.replace(/\s/g, ""))).toHaveLength(3);
});

test("beside claims, and with no import where there are globals", () => {
  const code = "assert(a.b); expect(f(deny(c.d))).toBe(1); assert(() => { expect(a.b).toBe(1); })";
  const settings = { options: { ...options, globals: ["assert", "deny"] } };
  expectParity(code, 4, settings);
  expect(withSwc(code, settings).code).not.toContain("runtime");
});

test("a second run of the plugin changes nothing more", () => {
  const code = "expect(a.b).not.toBe(1)";
  expect(withSwc(code, { options, times: 2 }).code).toBe(withSwc(code, { options }).code);
});

test("without the option, the call is left alone", () => {
  expectParity("expect(a.b).toBe(1)", 0);
});
