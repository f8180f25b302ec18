const { SourceMap } = require("node:module");
const { expectParity, sitesIn, withSwc } = require("./compilers");

test.each([
  ["a BOM", "\uFEFFassert(() => a > 1)"],
  ["CRLF", "// one\r\n\r\nassert(() =>\r\n  a > // two\r\n  `b\r\nc`\r\n);\r\n"],
  ["text outside ASCII", '/* é😀 */ f("日本"); assert(() => é + "😀ü" === 𠮷.名 + b)'],
  ["all three", '\uFEFF// 😀\r\nassert("é" +\r\n a === "😀" + b);\r\n'],
  ["line separators and controls", 'assert(() => a === "\u2028\u2029\t\x01\x7f" + b)'],
  ["escapes", String.raw`assert(() => \u0061 === "\ud800\0\\" + b["\ud800"] + '</script>')`],
])("%s", (_, code) => {
  expectParity(code, 1);
});

test.each(["", "// assert", "#!/bin/assert"])("a file with no code: %j", (code) => {
  expectParity(code, 0);
});

test("ranges count UTF-16 units", () => {
  expect(sitesIn(withSwc('assert("😀" + é)'))).toEqual([
    'wrong:3:p:+ 0 8,const 0 4,name 7 8:"😀" + é',
  ]);
});

describe.each([true, false])("with runPluginFirst %s, source maps", (first) => {
  const placeOf = (code, word) => {
    const before = code.slice(0, code.indexOf(word)).split("\n");
    return [before.length - 1, before.at(-1).length];
  };

  test.each([
    "f();\n  assert(() =>\n one.two(three) > 1);",
    "f(() =>\n    assert(one?.two.pop(three)));",
    "class A {\n  b = assert(one.two.some((n) => n > three));\n}",
  ])("lead back to the call and its parts in %j", (code) => {
    const compiled = withSwc(code, { first });
    const map = new SourceMap(JSON.parse(compiled.map));
    for (const word of ["assert(", "one", "two", "three"]) {
      const { originalLine, originalColumn } = map.findEntry(...placeOf(compiled.code, word));
      expect([word, originalLine, originalColumn]).toEqual([word, ...placeOf(code, word)]);
    }
  });
});
