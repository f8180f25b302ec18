// The source-to-source rewrite makes the tree that the plugin makes, and moves nothing off its line.
const babel = require("@babel/core");
const { rewriteSource } = require("babel-plugin-wrong/internal/transform");
const { filesOf, readCases } = require("../conformance/cases");
const {
  OPTIONS,
  SAMPLES,
  babelOptions,
  failOnUnparsed,
  forAnyClaim,
  normalise,
} = require("./samples");

function expectPluginsTree(source, filename) {
  const parse = (code) => babel.parseSync(code, babelOptions(filename));
  const plugins = [[require("babel-plugin-wrong"), OPTIONS]];
  const wanted = babel.transformSync(source, { ...babelOptions(filename), plugins }).code;
  const { code = source } = rewriteSource(source, filename, OPTIONS, failOnUnparsed) ?? {};
  const tree = parse(code);
  const comments = (file) =>
    file.comments
      .filter(({ value }) => value !== " istanbul ignore next ")
      .map(({ value, loc }) => [value, loc.start.line]);

  expect(comments(tree)).toEqual(comments(parse(source)));
  expect(code.split("\n")).toHaveLength(source.split("\n").length);
  expect(normalise(tree)).toBe(normalise(parse(wanted)));
  return code;
}

test("for every conformance case", () => {
  const rewritten = Object.entries(filesOf(readCases())).map(([name, source]) =>
    expectPluginsTree(source, name),
  );
  expect(rewritten.join("").match(/"wrong:\d/g).length).toBeGreaterThan(300);
});

test.each(SAMPLES)("for %j", (source) => {
  expect(expectPluginsTree(source, "a.ts")).toContain('"wrong:');
});

test("for any expression, however it is laid out", () => {
  forAnyClaim((source) => expectPluginsTree(source, "a.ts"));
});
