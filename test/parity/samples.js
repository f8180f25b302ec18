// What the tests of the source rewrite share: hard samples, and a form in which to compare trees.
const babel = require("@babel/core");
const { generate } = require("@babel/generator");
const fc = require("fast-check");
const { expressions } = require("../properties/expressions");

const { types: t } = babel;
const OPTIONS = { globals: ["assert", "deny"], nodeAssert: true, explainExpect: true };

const babelOptions = (filename) => ({
  babelrc: false,
  configFile: false,
  sourceType: "unambiguous",
  parserOpts: {
    tokens: true,
    plugins: [
      ...(filename.endsWith("x") ? ["jsx"] : []),
      "typescript",
      "decorators",
      "decoratorAutoAccessors",
    ],
  },
});

/** The source rewrite leaves alone a file that it cannot parse, which no test may take for a pass. */
function failOnUnparsed(reason) {
  throw new Error(reason);
}

const isOurVar = (node) =>
  t.isVariableDeclaration(node, { kind: "var" }) &&
  node.declarations.every(({ id, init }) => id.name?.startsWith("$wrong") && !init);

/** Prints a tree without its layout. Our variables go to the top of the block that they are for. */
function normalise({ program }) {
  t.traverseFast(program, (node) => {
    t.removeComments(node);
    t.removeProperties(node);
    if (t.isIdentifier(node) && node.name.startsWith("$wrong")) node.typeAnnotation = null;
    if (t.isUnaryExpression(node.expression, { operator: "void" }) && t.isExpressionStatement(node))
      node.expression = node.expression.argument;
    if (t.isStringLiteral(node)) delete node.extra;
    if (t.isObjectProperty(node)) node.shorthand = false;
    if (!Array.isArray(node.body)) return;
    const body = node.body
      .map((each) => (each.body?.length === 1 && isOurVar(each.body[0]) ? each.body[0] : each))
      .filter((each) => !t.isEmptyStatement(each));
    node.body = [...body.filter(isOurVar), ...body.filter((each) => !isOurVar(each))];
  });
  return generate(program, { compact: false }).code;
}

const SAMPLES = [
  "assert(a > 1)",
  "assert(a > 1,)",
  "assert(() => a > 1, /* why */ 'b',);",
  "'use strict'\nassert(a > 1)",
  "function f() { 'use strict'\n assert(a > 1) }",
  "const f = () => assert(a > 1), g = () => ({ b: assert(a > 1) }), h = () => (assert(a.b), 2)",
  "const f = () =>\n  // why\n  assert(a > 1)",
  "const f = async <T,>(a: T): Promise<void> => assert(await a)",
  "function f(a = assert(b > 1)) {}",
  "class A { b = assert<string>(c > 1); static { assert(d.e) } }",
  "class A {\n  b = 1\n  c() { d\n assert(e.f) }\n}",
  "namespace N { assert(a > 1) }",
  "assert(function () { return a > 1 })",
  "assert(function named(this: A): boolean { return(a > 1) })",
  "assert(async (/* ) */) /* ) */ : Promise<(boolean)> => a > 1)",
  "assert(() => { if (a) return[b].c\n throw(d) })",
  "assert(() => {\n  a\n  b.c()\n  d++\n  return e\n})",
  "assert(() => {\n  return ( // why\n    a?.\n b.c\n  )\n})",
  "assert(() => xs.every(x => x > 1) && xs.some(async x => x) && xs.map(({ a }) => ({ a })))",
  "assert(() => typeof(a) === typeof[b] && void(c) === (d)in(e))",
  "assert(() => a?.b!.c!.d<T>(e)?.[f].g)",
  "assert(() => <T>a === (b as U)! && (c satisfies V) < d)",
  "assert(() => new A(b).c === new (d.e()) && new F)",
  "assert(() => 1..a === 1 .b && a/ /b/.c)",
  "assert(() => `a\n${b}\n` === c`d${e}`)",
  "assert(() => a === 'b\u{1F600}\\0' && é.ü)",
  "import { check } from 'wrong-jest/spec'\ncheck(a, it => it.b); check(a, async it => it.b); check(a, () => b.c)",
  "import ok from 'node:assert'\nok(a > 1)\nok(a.b, 'why')",
  "// first\nconst ok = require('node:assert')\nok(a > 1)",
  "a\nconst ok = require('node:assert'); ok(a > 1)",
  "switch (a) { case 1: const ok = require('node:assert'); ok(a > 1) }",
  "assert(() => xs.some(() => {}) || a === '\\u2028')",
  "a\nexpect(b.c).toBe(1)\nexpect(d()).not.toBe(2)",
  "if (a) expect(b.c).toBe(1)\nelse expect(d.e)\n  .resolves\n  .toBe(2)",
  "it('a', () => expect(b.c).toBe(1))",
  "function f(){expect(a.b).toBe(1);expect(a.b).toBe(2)}expect(c.d).toBe(3);const e=require('node:assert');e(a.b)",
  "async function f() { await expect(a()).rejects.toThrow()\n return expect<B>(b.c).toBe(1) }",
];

const FORMS = [
  (a) => `assert(() => keep(${a}))`,
  (a) => `assert(keep(${a}))`,
  (a) => `assert(() => { const v = (${a}); if (v) return ${a}; })`,
  (a) => `expect(keep(${a}, more)).toBe(1)`,
];

/** A line may not end after these, nor begin with those. */
const NO_BREAK_AFTER = /^(?:return|async)$/;
const NO_BREAK_BEFORE = /^(?:=>|\+\+|--)$/;

/** Puts comments and line breaks between the tokens of a program. */
function scatter(source, gaps) {
  const { tokens } = babel.parseSync(source, babelOptions("a.ts"));
  const textOf = ({ start, end }) => source.slice(start, end);
  const isInTemplate = (token) => /^(?:`|\$\{|\}|template)$/.test(token?.type.label);
  return tokens
    .map((token, at) => {
      const before = tokens[at - 1];
      const own = source.slice(before?.end ?? 0, token.start) + textOf(token);
      const isFixed =
        !before ||
        isInTemplate(token) ||
        isInTemplate(before) ||
        NO_BREAK_AFTER.test(textOf(before)) ||
        NO_BREAK_BEFORE.test(textOf(token));
      return isFixed ? own : gaps[at % gaps.length] + own;
    })
    .join("");
}

/** Calls `check` with many programs of one claim, laid out in many ways. */
function forAnyClaim(check) {
  const gap = fc.constantFrom("", "", "", " ", "\n", "\r\n", " /* ) */", " // (\n");
  const property = fc.property(
    fc.constantFrom(...FORMS),
    expressions({ isAsync: true }),
    fc.array(gap, { minLength: 1 }),
    (form, expression, gaps) => {
      const isAsync = expression.includes("await");
      const claim = form(expression).replace("assert(() =>", isAsync ? "assert(async () =>" : "$&");
      check(scatter(`async function main() { ${claim} }`, gaps));
    },
  );
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20),
    numRuns: Number(process.env.RUNS ?? 150),
  });
}

module.exports = { OPTIONS, SAMPLES, babelOptions, failOnUnparsed, forAnyClaim, normalise };
