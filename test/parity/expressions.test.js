const { JAVASCRIPT, PRELUDE, TYPESCRIPT } = require("./claims");
const { OPTIONS, expectParity } = require("./compilers");

const options = { ...OPTIONS, nodeAssert: true };

const inEveryForm = (claim) => `${PRELUDE}
  import ok from "node:assert";
  assert(() => ${claim});
  assert(${claim});
  assert(() => { return ${claim}; });
  ok(${claim});`;

test.each(JAVASCRIPT)("%s", (claim) => {
  expectParity(inEveryForm(claim), 4, { options });
});

test.each(TYPESCRIPT)("TypeScript: %s", (claim) => {
  expectParity(inEveryForm(claim), 4, { options, syntax: "ts" });
});

test.each([
  [
    "await",
    "async function f() { assert(await a === await (b)); assert(async () => await a); }",
    2,
  ],
  ["yield", "function* f() { assert((yield a) + (yield* b) + (yield)); }", 1],
  ["new.target", "function f() { assert(new.target.name + new.target); }", 1],
  ["arguments", "function f() { assert(() => arguments.length + typeof arguments); }", 1],
  [
    "private names",
    "class A { #b; m() { assert(#b in a && this.#b.c && a?.#b.c && a.#b()); } }",
    1,
  ],
  ["super()", "class A extends B { constructor() { assert(super(a, (n) => n).b); } }", 1],
  [
    "super's members",
    "({ m() { assert(super.a + super[b].c + super.pop() + super.map((n) => n) + super.env.a); } })",
    1,
  ],
  ["a shadowed namespace", "function f(Math, process) { assert(Math.a + process.env.A); }", 1],
  ["a shadowed import", 'import * as a from "a"; function f(a) { assert(a.b + typeof a); }', 1],
  [
    "each kind of binding under typeof",
    `import a, { b } from "a"; function c() {} class E {} var [f, { g = 1, ...h }] = i;
     try {} catch (j) { for (const k of l) (function m(n) { (class O { p() {
       assert([typeof a, typeof b, typeof c, typeof E, typeof f, typeof g, typeof h, typeof i]);
       assert([typeof j, typeof k, typeof m, typeof n, typeof O, typeof p, typeof q]);
     } }); }); }
     { let q; } i = 1;`,
    2,
  ],
  ["a function declared in a block", "function f() { { function g() {} assert(typeof g); } }", 1],
  [
    "a function outside its block",
    "{ function f() {} } switch (a) { default: function g() {} } assert(typeof f + typeof g + f.a)",
    1,
  ],
  ["a legacy octal", "assert(a === 010 || a === 08)", 1],
])("%s", (_, code, sites) => {
  expectParity(code, sites);
});

test.each([
  ["an enum", "enum e { a } const enum f { a } assert(() => e.a + f.a + typeof e);"],
  ["a namespace", "namespace n.m { export const A = 1; } assert(() => n.m.A + n.A.b + m.a);"],
  ["declare const", "declare const a: T, b: T; assert(() => typeof a + b.c);"],
  ["declare function", "declare function a(): T; assert(() => typeof a + a.name);"],
  ["declare class", "declare class a {} assert(() => typeof a + a.b);"],
  ["declare global", "declare global { var a: T; } assert(() => typeof a + a.b + global.c);"],
  ["an import alias", "import a = b.c; assert(() => typeof a + a.b);"],
  ["a type's name", "interface a {} type b = T; assert(() => a.c + b.c + typeof a);"],
  ["a type's parameter", "let f: (a: T) => T; interface I { m(a: T): T } assert(() => typeof a);"],
])("TypeScript: %s", (_, code) => {
  expectParity(code, 1, { syntax: "ts" });
});

test("TSX", () => {
  expectParity("assert(() => f(<A<T> b={c as T}>{e!}</A>))", 1, { syntax: "tsx" });
});
