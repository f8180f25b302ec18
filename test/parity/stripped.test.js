/** Without `runPluginFirst`, the plugin gets the program after SWC has lowered its TypeScript. */
const { JAVASCRIPT, PRELUDE, TYPESCRIPT } = require("./claims");
const { OPTIONS, expectParity, sitesIn, withSwc } = require("./compilers");

const STRIPPED = { syntax: "ts", first: false };

/** Each entry of the only site, as its kind and its text. */
function partsOf(code) {
  const [site, ...others] = sitesIn(withSwc(code, STRIPPED));
  expect(others).toEqual([]);
  const [, table, source] = site.match(/^wrong:3:[^:]+:([^:]*):(.*)$/s);
  return table.split(",").map((entry) => {
    const [kind, start, end] = entry.split(" ");
    return `${kind} ${source.slice(start, end)}`;
  });
}

test.each([
  ["JavaScript", JAVASCRIPT, "js"],
  ["TypeScript", TYPESCRIPT, "ts"],
])("the %s claims get the same sites", (_, claims, syntax) => {
  const code = PRELUDE + claims.map((claim) => `assert(() => ${claim});`).join("\n");
  const sites = sitesIn(withSwc(code, { syntax, first: false }));
  expect(sites).toHaveLength(claims.length);
  expect(sites).toEqual(sitesIn(withSwc(code, { syntax })));
});

test.each([
  "declare const a: T; assert(() => typeof a + a.b)",
  "declare function a(): T; declare class b {} assert(() => typeof a + typeof b)",
  "declare const assert: F; assert(a > 1)",
  "declare namespace n { const a: T; } assert(() => typeof n + n.A.b)",
  'import { type T, deny } from "wrong-jest"; deny(() => (a as T) > 1)',
  'import w = require("wrong-jest"); w.assert(() => a > 1)',
  'import ok from "assert"; ok(a! > 1)',
  'import ok = require("assert"); ok(a! > 1)',
  "class A { constructor(private b = assert(a > 1)) {} }",
  "namespace N { assert(a > 1); }",
])("%s", (code) => {
  const options = { ...OPTIONS, nodeAssert: true };
  expectParity(code, 1, { ...STRIPPED, options, module: { type: "commonjs" } });
});

describe.each(["enum", "const enum"])("a member of a local %s", (keyword) => {
  const prelude = `${keyword} E { One = 1, Less = -1, Text = "text" }\n`;

  test.each(["E.One", "E.Less", "E.Text", 'E["One"]'])("%s is no part", (member) => {
    expect(partsOf(`${prelude} assert(() => a === ${member})`)).toEqual([
      `=== a === ${member}`,
      "name a",
    ]);
  });

  test("returned by a callback leaves the callback alone", () => {
    expect(partsOf(`${prelude} assert(() => a.map(() => E.One))`)).toEqual([
      "call a.map(() => E.One)",
      "callee a.map",
      "name a",
    ]);
  });

  test("as the whole claim leaves the call alone", () => {
    const code = `${prelude} assert(() => E.One); assert(E.One);`;
    expect(sitesIn(withSwc(code, STRIPPED))).toEqual([]);
  });
});

test.each(["enum", "const enum"])(
  "an %s declared in the block lends no part its text",
  (keyword) => {
    const block = `{ ${keyword} E { A = 1 } if (E.A) return E.A; return a > E.A; }`;
    expect(partsOf(`assert(() => ${block})`)).toEqual([
      `body ${block}`,
      "return a > E.A",
      "> a > E.A",
      "name a",
    ]);
  },
);

test("a namespace's export, which has become a member without a position, is no part", () => {
  expect(partsOf("namespace N { export let a = 1; assert(() => a > b); }")).toEqual([
    "> a > b",
    "name b",
  ]);
});

test("an inlined string is not taken for an explanation before a block", () => {
  const code = 'import ok from "assert"; enum E { A = "a" } ok(E.A, () => b);';
  expectParity(code, 0, STRIPPED);
});
