// Writing the claims into TypeScript's output gives what TypeScript makes of the rewritten source.
const babel = require("@babel/core");
const { claimsIn } = require("babel-plugin-wrong/internal/transform");
const { filesOf, readCases } = require("../conformance/cases");
const { transpile: compile } = require("../support/compilers");
const {
  OPTIONS,
  SAMPLES,
  babelOptions,
  failOnUnparsed,
  forAnyClaim,
  normalise,
} = require("./samples");

function treeOf({ code }) {
  const tree = babel.parseSync(code, babelOptions("a.js"));
  // `(0, module_1.assert).$copy` and `module_1.assert.$copy` read the same property.
  babel.types.traverseFast(tree, (node) => {
    const unbound = (child) =>
      child?.expressions?.[0]?.value === 0 ? child.expressions[1] : child;
    if (node.property?.name === "$copy") node.object = unbound(node.object);
    if (node.callee?.property?.name === "$wrongExpect")
      node.arguments = node.arguments.map(unbound);
  });
  return normalise(tree);
}

/** Says whether the edits fit the output. Returns nothing for a file that the plugin leaves alone. */
function fitsAsInSource(source, filename = "a.ts", options = {}) {
  const claims = claimsIn(source, filename, OPTIONS, { onUnparsed: failOnUnparsed });
  if (!claims) return undefined;
  const edited = claims.inOutput(compile(source, filename, options));
  if (!edited) return false;
  expect(treeOf(edited)).toBe(treeOf(compile(claims.inSource().code, filename, options)));
  return true;
}

test("a file that cannot be parsed, or has no claim, does not count as fitting", () => {
  expect(() => fitsAsInSource("assert(a > 1); const b = ;")).toThrow("Unexpected token");
  expect(fitsAsInSource("verify(a > 1)")).toBeUndefined();
});

test("for the conformance cases, but for those with JSX or a `this` parameter in a claim", () => {
  const tried = readCases().map((each) => {
    const [[name, source]] = Object.entries(filesOf([each]));
    return { title: each.title, fits: fitsAsInSource(source, name) };
  });
  const titlesOf = (wanted) =>
    tried.filter(({ fits }) => fits === wanted).map(({ title }) => title);
  expect(titlesOf(true).length).toBeGreaterThan(0.9 * tried.length);
  expect(titlesOf(false)).toEqual([
    "callbacks: a callback keeps its this, its arguments and its length",
    "message: JSX",
    "same-meaning: today's syntax",
    "throwing: a missing JSX factory is not laid on an attribute",
  ]);
});

test.each(SAMPLES)("for %j", (source) => {
  expect(fitsAsInSource(source)).toBe(!/node:assert|namespace|this:/.test(source));
});

test("for any expression, however it is laid out", () => {
  forAnyClaim((source) => expect(fitsAsInSource(source)).toBe(true));
});

const IMPORTS = `import wrong, { assert } from "wrong-jest";
import { expect } from "@jest/globals";
import list, { f, xs } from "./b";`;

test.each([
  "assert(xs.pop() === f(list))",
  "wrong.assert(list.pop() === new f(1))",
  "assert(() => f`a${xs}` === { xs, list }.xs)",
  "expect(f(xs)).toBe(1)",
  "const enum E { A = 1, B = -1 } assert(() => f(E.A) === E.B)",
  "export let a = assert(xs.length)",
  "export function g() { assert(xs.length) }",
  "export default async function () { assert(xs.length) }",
  "class A { @f private static async b?() { assert(xs.length) } @f get c() { return assert(xs.length) } }",
  "const g = (a) => (b) => assert(a > b)",
  "export default () => assert(xs.length)",
  "class A { constructor(private a: number) { assert(a > xs.length) } }",
])("where TypeScript renames or moves something: %s", (source) => {
  expect(fitsAsInSource(`${IMPORTS}\n${source}`, "a.ts", { experimentalDecorators: true })).toBe(
    true,
  );
});

test.each([
  ["assert(() => a?.b.c > 1)", "es2019"],
  ["assert(() => (a ?? b) > 1)", "es2019"],
  ["assert(async () => (await a) > 1)", "es2016"],
  ["assert(async () => a > 1)", "es2016"],
  ["assert(() => a ** b > 1)", "es2015"],
  ["assert(() => f({ ...a }))", "es2017"],
  ["class A { #b = 1; c() { assert(() => this.#b > 1) } }", "es2021"],
])("the edits do not fit %j, once it is lowered to %s", (source, target) => {
  expect(fitsAsInSource(source, "a.ts", { target })).toBe(false);
});

test.each([
  ["of another text", (map) => ({ ...map, sourcesContent: ["other"] })],
  ["of a bundle", (map) => ({ ...map, sources: ["a.ts", "b.ts"] })],
  ["that has only lines", (map) => ({ ...map, mappings: "AAAA;AAAA;AACA" })],
])("the edits do not fit by a map %s", (_, change) => {
  const source = "assert(() => a > 1);\nassert(() => b > 1);";
  const { code, map } = compile(source, "a.ts");
  const claims = claimsIn(source, "a.ts", OPTIONS);
  expect(claims.inOutput({ code, map })).toBeDefined();
  expect(claims.inOutput({ code, map: change(map) })).toBeUndefined();
});
