// What the source-to-source rewrite keeps, skips and maps. test/parity checks the rewrite itself.
const { inlineMap, rewriteSource, takeMap } = require("babel-plugin-wrong/internal/transform");
const { execFileSync } = require("node:child_process");
const { SourceMap } = require("node:module");

const OPTIONS = { globals: ["assert"] };
const CLAIM = "assert(() => a.b > 1);";

/** Returns the rewritten file, or the reason why it could not be parsed. */
function rewrite(code, filename, options = OPTIONS) {
  let reason;
  return rewriteSource(code, filename, options, (why) => (reason = why)) ?? reason;
}

test.each([
  ["a.ts", "const enum E { A }\ndeclare module 'm' {}\nconst x = <T>y satisfies Z;"],
  ["a.ts", "import type { A } from 'a';\nimport b = require('b');\nexport = b;"],
  ["a.ts", "@A() export class B { constructor(@C() private d: D) {} @E() f!: string }"],
  ["a.ts", "export @a class B { @c accessor d = 1 }"],
  ["a.ts", "class A { @b!.c().d e() {} }"],
  ["a.ts", "function f(): void;\nfunction f() {}\ninterface f {}\ntype g = 1;\nconst g = 1;"],
  ["a.ts", "import { A } from 'a';\nnamespace B {}\nclass B {}\nenum C {}\nenum C {}"],
  ["a.mts", "import a from 'a' with { type: 'json' };\nawait using b = await c;"],
  ["a.tsx", "/** @jsx h */\nconst a = <B<C> d='&amp;'>it's {e}</B>;"],
  ["a.js", "/**\n * @jest-environment jsdom\n */\n/* istanbul ignore file */\nconst a = <></>;"],
  ["a.js", "// @flow\ntype A = {| b: ?string |};\nconst c = (f<A>(d): any);"],
  ["a.js", "const c = f<?A>();"],
  ["a.js", "#!/usr/bin/env node\nwith (a) { b = 010; }\nif (c) return;"],
  ["a.cjs", "\uFEFFconst a = 1;\r\n\tlet await;\r"],
])("leaves the rest of %s as it is: %j", (filename, rest) => {
  const { code } = rewrite(`${rest}\n${CLAIM}\n// the end`, filename);
  expect(code.split("\n")).toEqual([
    ...rest.split("\n"),
    expect.stringMatching(/^(?:void )?assert\(.*"wrong:\d+:.*a\.b > 1"\);$/),
    "// the end",
  ]);
});

test("leaves pragmas at the top, and a comment next to its subject", () => {
  const source = `/** @jsx h */\nassert(a.b);\nfunction f() {\n  /* istanbul ignore next */\n  assert(c.d);\n}`;
  expect(rewrite(source, "a.jsx").code).toMatch(
    /^\/\*\* @jsx h \*\/\nassert\([^]*ignore next \*\/\n {2}assert\(/,
  );
});

test("keeps the types and the JSX that are inside a claim", () => {
  const { code } = rewrite("assert(() => f<A>(<b c={d} />) === (e as F)!);", "a.tsx");
  expect(code.split('"wrong:')[0]).toMatch(/f<A>\(.*<b c=\{.*d.*\} \/>.* as F\)!/);
});

test("adds TypeScript to no other language", () => {
  const source = `${CLAIM} assert(c.d);`;
  expect(rewrite(source, "a.ts").code).toMatch(/^void assert\(\(\$wrong: any\).*var \$wrong1: any/);
  expect(rewrite(source, "a.js").code).not.toMatch(/void assert|any/);
});

test("changes nothing the second time", () => {
  const { code } = rewrite(`${CLAIM} assert(c.d);`, "a.js");
  expect(rewrite(code, "a.js")).toBeUndefined();
});

test.each([
  ["export const a = 1;", true],
  ["export = a;", true],
  ["import 'a';", false],
])("says whether %j has exports", (rest, hasExports) => {
  expect(rewrite(`${rest} ${CLAIM}`, "a.ts").hasExports).toBe(hasExports);
});

describe("the source map", () => {
  const source = `test("é😀", () => { assert(cart.total > due); after(one);\r
  assert(() =>
    xs.every((each) => each?.size.big /* why */ < most)); expect(last()).toBe(two);
});`;
  const { code, map } = rewrite(source, "/a.ts", { ...OPTIONS, explainExpect: true });
  const blank = (text) => " ".repeat(text.length);
  const wordAt = (text, line, column) => /^\w*/.exec(text.split("\n")[line].slice(column))[0];

  test("leads from each of the user's words to that word", () => {
    const lookUp = new SourceMap(map);
    const found = new Set();
    code.split("\n").forEach((text, at) => {
      for (const { 0: word, index } of text.replace(/"wrong:.*?"/g, blank).matchAll(/\w+/g)) {
        const { originalLine: line, originalColumn: column } = lookUp.findEntry(at, index);
        if (line === at && wordAt(source, line, column) === word) found.add(`${line}:${column}`);
      }
    });
    expect(found.size).toBe(source.match(/\w+/g).length);
    expect(map).toMatchObject({ sources: ["/a.ts"], sourcesContent: [source] });
  });

  test("leads on through a map that the file names", () => {
    const earlier = { version: 3, sources: ["a.coffee"], names: [], mappings: "AAIE" };
    const rewritten = rewrite(inlineMap(CLAIM, earlier), "a.js");
    const place = new SourceMap(rewritten.map).findEntry(0, 0);
    expect(place).toMatchObject({ originalSource: "a.coffee", originalLine: 4, originalColumn: 2 });
    expect(rewritten.code).not.toContain("sourceMappingURL");
  });

  test.each(["missing.map", "data:application/json,{", "data:application/json,{}"])(
    "passes over the map %s",
    (url) => {
      const text = `${CLAIM}\n//# sourceMappingURL=${url}`;
      expect(rewrite(text, "/a.js").map.sources).toEqual(["/a.js"]);
      expect(takeMap(text, "/a.js")).toEqual({ code: text });
    },
  );

  test("can be put in a comment, and taken out", () => {
    expect(takeMap(inlineMap(code, map))).toEqual({ code: `${code}\n`, map });
  });
});

test.each([
  "const is = assert\nis(a.b)",
  "(assert as A)(a.b)",
  "assert /* why */ (a.b)",
  "[...assert(a.b)]",
  "/* assert( */ assert<A>(a.b) // assert(",
  "$is(a.b)",
  "import { deny as no } from '#a.b'; no(a.b)",
  "import ok from 'assert/strict'; ok(a.b)",
  "import * as all from 'vitest'; all.expect(a.b).toBe(1)",
])("does not skip %j", (source) => {
  const options = {
    globals: ["assert", "$is"],
    modules: ["#a.b"],
    nodeAssert: true,
    explainExpect: true,
  };
  expect(rewrite(source, "a.ts", options).code).toContain('"wrong:');
});

describe("returns nothing", () => {
  test.each([
    "// assert(() => a > 1)",
    "const assert = () => {}; assert(() => a > 1);",
    "import { assert } from 'chai'; assert(a > 1);",
    "expect(a.b).toBe(1);",
  ])("for %j, which holds no claim", (source) => {
    expect(rewrite(source, "a.ts")).toBeUndefined();
  });

  test("without loading Babel, for a file that names no assertion", () => {
    const script = `const { rewriteSource } = require("babel-plugin-wrong/internal/transform");
      const hasBabel = () => Object.keys(require.cache).some((path) => path.includes("@babel"));
      rewriteSource("expect(a.b).toBe(1); assertA(); console.assert(b); // assert that", "a.ts");
      const before = hasBabel();
      rewriteSource("expect(a.b).toBe(1)", "a.ts", { explainExpect: true });
      console.log(before, hasBabel());`;
    const env = { ...process.env, FORCE_COLOR: "0" };
    const output = execFileSync(process.execPath, ["-e", script], { cwd: __dirname, env });
    expect(String(output)).toBe("false true\n");
  });

  test.each([
    ["a.vue", `<script>${CLAIM}</script>`, /^\.vue files are not JavaScript/],
    ["a.js", `${CLAIM}\nconst b = c |> d(%);`, /\(2:12\)$/],
    ["a.ts", `${CLAIM}\nconst b = ;`, /^Unexpected token \(2:10\)$/],
    ["a.js", `${CLAIM} let b; let b;`, /already been declared/],
    ["a.js", "assert(() => f<A>(b));", /may be a Flow call/],
    ["a.js", `assert(() => ${"[".repeat(1e5)}${"]".repeat(1e5)});`, /call stack/],
  ])("and says why, for %s that it cannot parse (%#)", (filename, source, reason) => {
    expect(rewrite(source, filename)).toMatch(reason);
  });
});

test("throws the plugin's own error, with its place", () => {
  const source = 'import assert from "node:assert";\n  assert(() => false);';
  expect(() => rewrite(source, "/a.ts")).toThrow(/^\/a\.ts:2:3: Wrong: this assert comes from/);
});
