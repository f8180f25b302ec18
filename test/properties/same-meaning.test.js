// Rewritten code has the result, the effects and the order of the plain code, and its report adds none.
const { claimsIn } = require("babel-plugin-wrong/internal/transform");
const fc = require("fast-check");
const wrong = require("wrong-jest");
const { failOnUnparsed } = require("../parity/samples");
const { COMPILERS, transpile } = require("../support/compilers");
const { expressions } = require("./expressions");
const { createWorld } = require("./world");

const FORMS = {
  block: (a) => `assert(() => keep(${a}))`,
  plain: (a) => `assert(keep(${a}))`,
  statements: (a, b) =>
    `assert(() => { const v = (${a}); if (${b}) return keep(v); return keep(); })`,
  async: (a, b) => `await assert(async () => keep(${a}, ${b}))`,
};

const RUNS = { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 150) };

/** The oracle: it runs a block, and does nothing else. */
const bareAssert = (claim) => (typeof claim === "function" ? claim() : undefined);

async function run(code, assert) {
  const { values, log, note } = createWorld();
  const main = new Function("assert", "expect", ...Object.keys(values), `${code}\nreturn main;`);
  const { failure, n, s } = await main(
    assert,
    expectOf(values.keep),
    ...Object.values(values),
  ).call(values.o);
  const isReport = failure instanceof wrong.AssertionFailedError;
  const thrown = isReport ? failure.cause : failure;
  note("threw", thrown, "and left", n, s, values.xs, values.set, values.o.v);
  const where = failure instanceof RangeError ? (failure.message.split("\n\n")[1] ?? "") : "";
  return { log, where, message: isReport ? failure.message : "" };
}

const programOf = (assertion) => `async function main() {
  "use strict";
  let n = 1, s = "s", failure;
  try { ${assertion}; } catch (error) { failure = error; }
  return { failure, n, s };
}`;

test.each(Object.keys(FORMS))("%s claims mean the same under both compilers", async (form) => {
  const expression = expressions({ isAsync: form === "async" });
  const property = fc.asyncProperty(expression, expression, async (a, b) => {
    const source = programOf(FORMS[form](a, b));
    const messages = [];
    for (const compile of Object.values(COMPILERS)) {
      const code = compile(source, { globals: ["assert"] });
      expect(code).toContain("wrong:3:");
      const plain = await run(compile(source), bareAssert);
      const rewritten = await run(code, wrong.assert);
      expect(rewritten.log).toEqual(plain.log);
      expect((await run(code, bareAssert)).log).toEqual(plain.log);
      expect(rewritten.message).not.toMatch(/\$wrong|could not write|unprintable|formatter/);
      messages.push(rewritten.message);
    }
    expect(messages[1]).toBe(messages[0]);
  });
  await fc.assert(property, RUNS);
});

/** Jest's `expect`, as far as the runtime can tell, with a matcher that fails as Jest's do. */
const expectOf = (keep) =>
  Object.assign(
    (value) => ({
      not: {
        name: "not",
        toBe(...args) {
          keep(value, this.name, ...args);
          throw new RangeError("expect(received).not.toBe(expected)");
        },
      },
    }),
    { getState() {} },
  );

test("an explained expect means the same under both compilers", async () => {
  const expression = expressions({ isAsync: true });
  let explained = 0;
  const property = fc.asyncProperty(expression, expression, async (a, b) => {
    const source = programOf(`expect((${a})).not.toBe((${b}))`);
    const messages = [];
    for (const compile of Object.values(COMPILERS)) {
      const plain = await run(compile(source));
      const rewritten = await run(compile(source, { globals: ["assert"], explainExpect: true }));
      expect(rewritten.log).toEqual(plain.log);
      messages.push(rewritten.where);
    }
    expect(messages[0]).not.toMatch(/\$wrong|could not write|unprintable|formatter/);
    expect(messages[0].split("\n").length).toBeLessThanOrEqual(12);
    expect(messages[1]).toBe(messages[0]);
    if (messages[0]) explained++;
  });
  await fc.assert(property, RUNS);
  expect(explained).toBeGreaterThan(RUNS.numRuns / 20);
});

test.each(["o < n", "o >= p", "s > o"])(
  "the report of %s converts nothing again",
  async (claim) => {
    for (const assertion of [`assert(() => ${claim})`, `assert(() => !(${claim}))`]) {
      const source = programOf(assertion);
      const rewritten = await run(COMPILERS.babel(source, { globals: ["assert"] }), wrong.assert);
      expect(rewritten.log).toEqual((await run(source, bareAssert)).log);
    }
  },
);

test("a claim that is written into TypeScript's output means the same, at any target", async () => {
  const targets = ["es2015", "es2017", "es2019", "es2021", "esnext"];
  const forms = [...Object.values(FORMS), (a, b) => `expect((${a})).not.toBe((${b}))`];
  const expression = expressions({ isAsync: false });
  const fitted = [];
  const property = fc.asyncProperty(
    fc.constantFrom(...targets),
    fc.constantFrom(...forms),
    expression,
    expression,
    async (target, form, a, b) => {
      const source = programOf(form(a, b));
      const compile = (text) => transpile(text, "a.ts", { target });
      const options = { globals: ["assert"], explainExpect: true };
      const claims = claimsIn(source, "a.ts", options, { onUnparsed: failOnUnparsed });
      const output = compile(source);
      const edited = claims?.inOutput(output);
      if (!edited) return;
      fitted.push(target);
      const rewritten = await run(edited.code, wrong.assert);
      expect(rewritten.log).toEqual((await run(output.code, bareAssert)).log);
      const { message, where } = await run(compile(claims.inSource().code).code, wrong.assert);
      expect([rewritten.message, rewritten.where]).toEqual([message, where]);
    },
  );
  await fc.assert(property, RUNS);
  expect(new Set(fitted)).toEqual(new Set(targets));
  expect(fitted.length).toBeGreaterThan(RUNS.numRuns / 4);
});
