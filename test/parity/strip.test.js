// With `strip`, both plugins and the source rewrite leave the program as it is without its claims.
const { rewriteSource } = require("babel-plugin-wrong/internal/transform");
const { normalise, sitesIn, withBabel, withSwc } = require("./compilers");

const options = { strip: true, modules: ["#checks"], globals: ["is"] };
const settings = { options, syntax: "ts" };
const IMPORT = 'import { assert, deny, equal } from "wrong-jest";';

const withSource = (code) =>
  withSwc(rewriteSource(code, "case.ts", options)?.code ?? code, { options: {}, syntax: "ts" });

const COMPILERS = [
  (code) => withBabel(code, settings),
  (code) => withSwc(code, settings),
  (code) => withSwc(code, { ...settings, first: false }),
  withSource,
];

/** Compilers differ on empty statements, and on marking a file that has lost its imports. */
const plainly = (compiled) =>
  normalise(compiled)
    .replace(/^\s*(;|export \{\};)$/gm, "")
    .replace(/\s/g, "");

test.each([
  [`${IMPORT} f(); assert(() => equal(a, g()), "why"); deny(b); g();`, "f(); g();"],
  [
    `${IMPORT} async function f() { await assert(async () => a); void (deny(b) as T); }`,
    "async function f() {}",
  ],
  [`${IMPORT} if (a) assert(b); else f(); for (;;) deny(c);`, "if (a); else f(); for (;;);"],
  [`${IMPORT} switch (a) { case 1: assert(b); break; }`, "switch (a) { case 1: break; }"],
  [
    `${IMPORT} DEV && assert(a); b ? deny(c) : f(); x = (assert(d), e);`,
    "DEV && 0; b ? 0 : f(); x = (0, e);",
  ],
  [`${IMPORT} f(() => void assert(a));`, "f(() => void 0);"],
  [`${IMPORT} assert(() => xs.every((x) => assert(x)));`, ""],
  [`${IMPORT} f()\nassert(a)\n;[1].map(g)`, "f(); [1].map(g);"],
  [
    `${IMPORT} assert(a); f(equal, o.deny, { assert: 1 });`,
    'import { equal } from "wrong-jest"; f(equal, o.deny, { assert: 1 });',
  ],
  [
    'import { equal, assert, } from "wrong-jest"; assert(a); export { equal };',
    'import { equal } from "wrong-jest"; export { equal };',
  ],
  [
    `${IMPORT} assert(a); xs.forEach(deny);`,
    'import { deny } from "wrong-jest"; xs.forEach(deny);',
  ],
  [`${IMPORT} assert(a); function f(assert) { assert(b); }`, "function f(assert) { assert(b); }"],
  ['import * as w from "wrong-jest"; w.assert(a); f();', "f();"],
  ['import { deny as no } from "#checks"; import "./setup"; no(a);', 'import "./setup";'],
  [
    'const { assert } = require("wrong-jest"), w = require("wrong-jest"); assert(a); w.deny(b); f();',
    "f();",
  ],
  [
    'async function f() { const { deny } = await import("wrong-jest"); deny(a); }',
    "async function f() {}",
  ],
  ['import w = require("wrong-jest"); w.assert(a); f();', "f();"],
  ["is(a); assert(b);", "assert(b);"],
  ['import assert from "node:assert"; assert(a);', 'import assert from "node:assert"; assert(a);'],
])("%s", (code, left) => {
  const wanted = plainly(withSwc(left, { options: {}, syntax: "ts" }));
  // TypeScript's `import =` can be compiled only to CommonJS, so the plugin must see it first.
  const compilers = COMPILERS.filter((_, at) => at !== 2 || !code.includes("import w ="));
  expect(compilers.map((compile) => plainly(compile(code)))).toEqual(compilers.map(() => wanted));
});

test.each([
  "const verdict = assert(a)",
  "xs.forEach((x) => assert(x))",
  "function f() { return deny(a); }",
  "assert(async () => a).then(f)",
  "assert(a) || f()",
  "f((b, assert(a)))",
])("%s is an error", (use) => {
  for (const compile of COMPILERS) {
    expect(() => compile(`${IMPORT}\n${use};`)).toThrow(
      "strip cannot remove this assertion, because its value is used",
    );
  }
});

test("other claims keep their parts", () => {
  const code = 'import { assert, d } from "wrong-jest"; assert(a); d(() => b.c);';
  for (const compile of COMPILERS) expect(sitesIn(compile(code))).toHaveLength(1);
});

test("the source rewrite moves nothing that is left", () => {
  const code = `${IMPORT}\nassert(\n  "😀" === a\n); f();\n`;
  const rewritten = rewriteSource(code, "case.ts", options);
  expect(rewritten.code.indexOf("f()")).toBe(code.indexOf("f()"));
  expect(rewritten.code.split("\n")).toHaveLength(5);
  expect(rewritten.map.sourcesContent).toEqual([code]);
});
