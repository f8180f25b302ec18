// A file is parsed only if its text has the signs of a feature. So no way to write one may lack them.
const fs = require("node:fs");
const path = require("node:path");
const { equal } = require("wrong-jest");
const { Outline } = require("../dist/transform/outline");

/** The tokens of each sample, which may have any space between them. */
const SAMPLES = [
  ["jsx", "a.js", "< a / >"],
  ["jsx", "a.tsx", "< > < / >"],
  ["fields", "a.ts", "class A { b = 1 }"],
  ["parameterProperties", "a.ts", "class A { constructor ( private b ) { } }"],
  ["parameterProperties", "a.ts", 'class A { "constructor" ( private b ) { } }'],
  ["namespaces", "a.ts", "namespace A { export const b = 1 }"],
  ["namespaces", "a.ts", "module Größe . B { export const b = 1 }"],
  ["decorators", "a.js", "export default @ a class { }"],
  ["decorators", "a.ts", 'class A { a = "b" ; @ c d }'],
  ["decorators", "a.js", "class A { accessor b }"],
  ["using", "a.js", "{ using a = b }"],
  ["namespaceExport", "a.js", 'export * as a from "a"'],
  ["importCall", "a.js", 'import ( "a" )'],
  ["ownReact", "a.js", "globalThis . React = a"],
  ["mocks", "a.js", 'jest . mock ( "a" )'],
  ["mocks", "a.ts", "jest . enableAutomock < A > ( )"],
];

const SPACES = [" ", "\t", "\n", "\u00a0", "/**/", " /* a; b */ ", "// a\n", "\n// a; b\n"];

const missedIn = (outline) =>
  [...(outline.read().features ?? [])].filter((feature) => !outline.mayHave(feature));

test.each(SAMPLES)("%s is found in %s however it is spaced: %s", (feature, file, sample) => {
  assert(() => new Outline(sample, file).has(feature) === true);
  const tokens = sample.split(" ");
  const spaced = SPACES.flatMap((space) => [
    tokens.join(space),
    ...tokens.map((_, at) => tokens.slice(0, at).join(" ") + space + tokens.slice(at).join(" ")),
  ]);
  const missed = spaced.filter((source) => missedIn(new Outline(source, file)).length > 0);
  assert(() => equal(missed, []));
});

test("no feature is missed in this package's own source", () => {
  const folder = path.join(__dirname, "../src");
  const files = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".ts"));
  assert(() => files.length > 100);
  for (const name of files) {
    const outline = new Outline(fs.readFileSync(path.join(folder, name), "utf8"), name);
    assert(name, () => outline.read().tree && equal(missedIn(outline), []));
  }
});

test("a sign alone is no feature", () => {
  const outline = new Outline('// using a class\nconst a = "b @c </d> jest.mock()";', "a.js");
  for (const feature of ["using", "decorators", "jsx", "mocks"]) {
    assert(() => outline.mayHave(feature) && outline.has(feature) === false);
  }
});

test("a file that cannot be parsed is still known to lack what it has no sign of", () => {
  const outline = new Outline("const a = do { <b /> };", "a.js");
  assert(() => outline.has("jsx") === undefined && outline.has("using") === false);
});
