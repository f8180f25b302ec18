const { expectParity } = require("./compilers");

const options = { modules: ["#helpers"], globals: ["assert", "is", "t.ok"] };

const aliases = (count) =>
  Array.from({ length: count }, (_, at) => `const a${at + 1} = a${at};`).join(" ");

const FOUND = [
  'import { assert } from "wrong-jest"; assert(() => a)',
  'import { deny as no } from "wrong-jest/spec"; no(() => a)',
  'import { "d" as show } from "babel-plugin-wrong/runtime"; show(() => a)',
  'import * as w from "swc-plugin-wrong/runtime"; w.assert(() => a)',
  'import w from "wrong-jest"; w["assert"](a.pop())',
  'import { default as w } from "wrong-jest"; w.default.assert(a.pop())',
  'import { assert } from "#helpers"; assert(() => a)',
  'import { is } from "#helpers"; is(() => a)',
  'import { is } from "wrong-jest"; is(() => a)',
  'assert(() => a); import { assert } from "wrong-jest";',
  'const { assert } = require("wrong-jest"); assert(() => a)',
  'const { assert: yes, ...rest } = require("wrong-jest"); yes(() => a)',
  'const { default: { ["deny"]: no } } = require(("wrong-jest")); no(() => a)',
  'let w = require("wrong-jest"); (w.assert)(() => a)',
  'const yes = require("wrong-jest").assert; yes(() => a)',
  'const w = require("wrong-jest"); (w?.assert)(a.pop())',
  'require("wrong-jest").assert(a.pop())',
  'const { assert } = jest.requireActual("wrong-jest"); assert(() => a)',
  'async function f() { const { deny } = await import("wrong-jest"); deny(() => a); }',
  'for (;;) { var { deny } = require("wrong-jest"); deny(() => a); }',
  'function f() { deny(() => a); } const { deny } = require("wrong-jest");',
  'let { deny } = require("wrong-jest"); [b = deny, c[deny]] = e; deny.f = 1; deny(() => a)',
  'let { deny } = require("wrong-jest"); { let deny; deny = 1; } deny(() => a)',
  `const a0 = assert; ${aliases(7)} a7(() => a)`,
  "assert(() => a)",
  "is(a)",
  "t.ok(a.pop())",
  "const yes = assert; yes(() => a)",
  "{ const assert = 1; } assert(() => a)",
  "assert = other; assert(() => a)",
  "function f(b = assert(() => a)) { var assert; }",
  "({ [assert(() => a)](assert) {} })",
  "switch (assert(() => a)) { default: let assert; }",
  "for (let assert of b); assert(() => a)",
  "(class assert {}); (function assert() {}); assert(() => a)",
  "class A { static { var assert; } } assert(() => a)",
];

const LEFT_ALONE = [
  "deny(() => a); assert",
  'import { assert } from "uvu"; assert(() => a)',
  'import { equal } from "wrong-jest"; equal(() => a)',
  'import w from "wrong-jest"; w(() => a); w[assert](() => a); w.a.assert(() => a)',
  'import w from "wrong-jest"; w?.assert(() => a); w.assert?.(() => a); new w.assert(() => a)',
  "function f(assert) { assert(() => a); }",
  "function assert() {} assert(() => a)",
  "class assert {} assert(() => a)",
  "try {} catch (assert) { assert(() => a); }",
  "(function assert() { assert(() => a); })",
  "({ set b(assert) { assert(() => a); } })",
  "let assert; assert(() => a)",
  "({ b: [, ...assert] }) => assert(() => a)",
  "(class assert { b() { assert(() => a); } })",
  "switch (b) { case 1: let assert; default: assert(() => a); }",
  'let { deny } = require("wrong-jest"); deny(() => a); function f() { deny = b; }',
  "for (const assert of b) assert(() => a)",
  "function f() { assert(() => a); { var assert; } }",
  ...["deny = b", "(deny) = b", "deny++", "[deny] = b", "({ deny } = b)", "({ b: deny = 1 } = b)"]
    .concat("for (deny of b);", "for ({ deny } in b);", "var deny = b", "[b = deny = 1] = c")
    .map((change) => `var { deny } = require("wrong-jest"); ${change}; deny(() => a)`),
  'const { deny = b } = require("wrong-jest"); deny(() => a)',
  'const { [deny]: no } = require("wrong-jest"); no(() => a)',
  'const [deny] = require("wrong-jest"); deny(() => a)',
  'const { deny } = load("wrong-jest"); deny(() => a)',
  'const { deny } = require(..."wrong-jest"); deny(() => a)',
  'const { deny } = import("wrong-jest"); deny(() => a)',
  'async function f() { const { deny } = await require("wrong-jest"); deny(() => a); }',
  "const { assert } = require(); assert(() => a)",
  "var b = assert, assert = b; assert(() => a)",
  `const a0 = assert; ${aliases(8)} a8(() => a)`,
];

test.each(FOUND)("found: %s", (code) => {
  expectParity(code, 1, { options });
});

test.each(LEFT_ALONE)("left alone: %s", (code) => {
  expectParity(code, 0, { options });
});

test.each([
  ['import w = require("wrong-jest"); w.assert(() => a)', 1],
  ['const { deny } = require("wrong-jest") as W; (deny as F)!(() => a)', 1],
  ["declare const assert: F; assert(() => a)", 1],
  ["declare function assert(a: A): void; declare function assert(): void; assert(() => a)", 1],
  ["type assert = T; assert<T>(() => a)", 1],
  ["function assert(a: A): void; function assert() {} assert(() => a)", 0],
  ["class A { constructor(private assert: F) { assert(() => a); } }", 0],
  ['let { deny } = require("wrong-jest"); (deny as F) = b; deny(() => a)', 0],
  ["import assert = b.c; assert(() => a)", 0],
])("TypeScript: %s", (code, sites) => {
  expectParity(code, sites, { options, syntax: "ts", module: { type: "commonjs" } });
});

test("a call in a split chain is not taken for an assertion", () => {
  expectParity('import w from "wrong-jest"; w.assert(() => w?.d(a).b)', 1, { options });
});
