// What `wrong-jest migrate` makes of a file's text. test/properties compares claims with matchers.
const { planFor } = require("../dist/migrate/source/plan");

function migrated(text, { name = "a.test.js", ...setting } = {}) {
  const result = planFor(name, text, setting).text;
  expect(planFor(name, result, setting).text).toBe(result);
  return result;
}

const inTest = (statement) => `test("t", async () => {\n${statement}\n});`;
const body = (statement, setting) =>
  /async \(\) => \{\n([^]*)\n\}\);$/.exec(migrated(inTest(statement), setting))[1];
const reasons = (text, { name = "a.test.js", ...setting } = {}) =>
  planFor(name, text, setting).statements.map(({ reason }) => reason);

/** Rows of `before  →  after`. */
const rows = (text) =>
  text
    .trim()
    .split("\n")
    .map((row) => row.trim().split(/ +→ +/));

const TS = { name: "a.test.ts" };
const VITEST = { isVitest: true };

test.each(
  rows(`
  expect(a || b).toBe(c ?? d);              → assert(() => (a || b) === (c ?? d));
  expect(a & 1).toBe(b + 1);                → assert(() => (a & 1) === b + 1);
  expect(a ? b : c).toHaveLength(2);        → assert(() => (a ? b : c).length === 2);
  expect(a < b).toBe(false);                → assert(() => !(a < b));
  expect(a instanceof B).toBe(true);        → assert(() => a instanceof B);
  expect(a.ok()).toBe(true);                → assert(() => a.ok() === true);
  expect(a && b).toBeFalsy();               → assert(() => !(a && b));
  expect({ a }).toBeInstanceOf(Object);     → assert(() => ({ a }) instanceof Object);
  expect({ a }.a).toBeTruthy();             → assert(() => ({ a }.a));
  expect(new A).toHaveLength(1);            → assert(() => (new A).length === 1);
  expect(new A()).toHaveLength(1);          → assert(() => new A().length === 1);
  expect(() => 1).toBeDefined();            → assert(() => (() => 1) !== undefined);
  expect(a?.b).toHaveLength(1);             → assert(() => a?.b?.length === 1);
  expect(a.b).toBe(0);                      → assert(() => Object.is(a.b, 0));
  expect(a.length).toBe(0);                 → assert(() => a.length === 0);
  expect(a).toBe(-0);                       → assert(() => Object.is(a, -0));
  expect(a).toBe(Number.NaN);               → assert(() => Number.isNaN(a));
  const b = NaN; expect(a).not.toBe(b);     → const b = NaN; deny(() => Object.is(a, b));
  f(-0); expect(a).toBe(b);                 → f(-0); assert(() => Object.is(a, b));
  f(NaN); expect(a).toBe(b);                → f(NaN); assert(() => Object.is(a, b));
  expect(a).not.toBe(b.c);                  → deny(() => Object.is(a, b.c));
  expect(a).not.toBe("b");                  → assert(() => a !== "b");
  expect(a).toEqual("b");                   → assert(() => a === "b");
  expect(a).toEqual(b.c);                   → assert(() => equal(a, b.c));
  expect(a).not.toEqual(1);                 → deny(() => equal(a, 1));
  expect(a.length).toBeLessThan(3);         → assert(() => a.length < 3);
  expect(a).toBeCloseTo(1, 4);              → assert(() => closeTo(a, 1, 0.00005));
  expect(a).toContain(2);                   → assert(() => contains(a, 2));
  expect(f()).toMatch("a.b");               → assert(() => f().match(/a\\.b/));
  expect(a).toHaveProperty("b[0].c-d", 1);  → assert(() => a.b[0]["c-d"] === 1);
  expect(a).toHaveProperty("b", c);         → assert(() => "b" in a && equal(a.b, c));
  expect(a).toBeCalledWith(...b, c);        → assert(() => contains(a.mock.calls, [...b, c]));
  const b = "No"; expect(a).toThrow(b);     → const b = "No"; assert(() => rescuing(a)?.message.includes(b));
  expect(this.a).toBe(arguments[0]);        → assert(() => this.a === arguments[0]);
  expect(await a).toBe(1);                  → await assert(async () => (await a) === 1);
  expect(a).toEqual(await b);               → await assert(async () => equal(a, await b));
  expect(f(async () => await a)).toBe(1);   → assert(() => f(async () => await a) === 1);
  await expect(a).toBe(1);                  → await assert(() => a === 1);
  return expect(await a).toBe(1);           → return await assert(async () => (await a) === 1);
  return expect(a).resolves.toBe(1);        → return assert(async () => (await a) === 1);
  await expect(() => f()).resolves.toBe(1); → await assert(async () => (await f()) === 1);
  await expect(async () => f()).rejects.toThrow(); → await assert(async () => (await rescuing(async () => f())) instanceof Error);
  await Promise.all([expect(a).resolves.toBe(1)]); → await Promise.all([assert(async () => (await a) === 1)]);
  await waitFor(() => expect(a).toBe(1));   → await waitFor(() => assert(() => a === 1));
  try { f(); } catch (e) { expect(e).toBe(1); } → try { f(); } catch (e) { assert(() => e === 1); }
  expect.assertions(1); expect(a).toBe(1);  → expect.assertions(1); assert(() => a === 1);
  expect(() => { expect(a).toBe(1); }).not.toThrow(); → expect(() => { assert(() => a === 1); }).not.toThrow();
  expect(<a b="c" />).toEqual(b);           → assert(() => equal(<a b="c" />, b));
`),
)("%s", (before, after) => {
  expect(body(before)).toBe(after);
});

test.each(
  rows(`
  expect(a).toMatchSnapshot();                              → snapshot
  expect(a).toBeInTheDocument();                            → custom
  expect.extend({ toBe() {} }); expect(a).toBe(1);          → custom
  expect(a).to.equal(1);                                    → chai
  expect(a).to.be.true;                                     → chai
  const expect = f(); expect(a).toBe(1);                    → foreign
  const { expect } = require("chai"); expect(a).toBe(1);    → foreign
  each(({ expect }) => { expect(a).toBe(1); });             → foreign
  expect.soft(a).toBe(1);                                   → variant
  expect(a).toHaveReturnedTimes(1);                         → no-claim
  expect(a).toBeNull;                                       → no-matcher
  expect(a);                                                → no-matcher
  expect(a, "why").toBe(1);                                 → arguments
  expect(a).toBe();                                         → arguments
  expect(a).toBe(...b);                                     → arguments
  expect(a).toBeNull(b);                                    → arguments
  expect(a).toThrow(b);                                     → arguments
  expect(a).toHaveProperty(b);                              → arguments
  const b = { c: [/d/] }; expect(a).toMatchObject({ b });   → arguments
  expect(a).not.toEqual({ b });                             → loose-not
  expect(a).not.toStrictEqual(b.c);                         → loose-not
  expect(a).not.toHaveBeenCalledWith({ b });                → loose-not
  expect(f()).toBeLessThan(1);                              → unknown-type
  expect(a?.b).not.toContain("c");                          → unknown-type
  await expect(f()).resolves.toBeUndefined();               → any-undefined
  await expect(f).resolves.toBeDefined();                   → any-undefined
  if (import.meta.vitest) expect(a).toBe(1);                → in-source
  expect({ ...a }).not.toBe(a);                             → cannot-fail
  expect(a).not.toBe([]);                                   → cannot-fail
  expect(async () => f()).not.toThrow();                    → cannot-fail
  expect(a).resolves.toBe(1);                               → unawaited
  all.forEach((a) => expect(a).rejects.toThrow());          → unawaited
  all.forEach(async (a) => { expect(await a).toBe(1); });   → unawaited
  const done = expect(a).resolves.toBe(1);                  → value-used
  a && expect(a).toBe(1);                                   → value-used
  if (a) await expect(f()).rejects.toThrow();               → no-room
  try { expect(f()).toBe(1); } catch {}                     → caught
  try { all.map((a) => { expect(a).toBe(1); }); } catch {}  → caught
  expect(() => expect(a).toBe(1)).toThrow();                → nested,caught
  test.failing.each([1])("t", () => { expect(a).toBe(1); }); → caught
  jest.mock("a", () => ({ f() { expect(a).toBe(1); } }));   → mock-factory
  jest.enableAutomock(); expect(a).toBe(1);                 → automock
  await expect(f()).resolves.toBe(count());                 → order
  expect(a).toHaveLength(await b);                          → order
  function* g() { expect(yield).toBe(1); }                  → yield
  expect(a /* why */).toBe(1);                              → comment
  expect(f(1)).toBe(1); /* eslint-disable-line */            → directive
  const Object = 1; expect(a).toBe(0);                      → shadowed
`),
)("leaves %s", (statement, reason) => {
  expect(reasons(inTest(statement)).join()).toBe(reason);
  expect(migrated(inTest(statement))).toBe(inTest(statement));
});

test("a call that should reject is made first, so that throwing at once still fails the test", () => {
  const rejects = "  await expect(f(promise)).rejects.toBeNull();";
  expect(body(`${rejects}\n${rejects}`)).toBe(
    [2, 3]
      .map(
        (n) =>
          `  const promise${n} = f(promise);\n  await assert(async () => (await rescuing(() => promise${n})) === null);`,
      )
      .join("\n"),
  );
});

test.each(
  rows(`
  expect(a as B).toBe(<C>c);                    → assert(() => (a as B) === (<C>c));
  expect(a!).toEqual(b);                        → assert(() => equal(a!, b));
  expect(a.b).toHaveBeenCalledWith(1);          → assert(() => contains(jest.mocked(a.b).mock.calls, [1]));
  const a = jest.fn(); expect(a).toBeCalled();  → const a = jest.fn(); assert(() => a.mock.calls.length > 0);
  let a: jest.Mock; expect(a).toBeCalled();     → let a: jest.Mock; assert(() => a.mock.calls.length > 0);
  const a: F = jest.fn(); expect(a).toBeCalled(); → const a: F = jest.fn(); assert(() => jest.mocked(a).mock.calls.length > 0);
`),
)("in TypeScript, %s", (before, after) => {
  expect(body(before, TS)).toBe(after);
});

test("a file that uses the global jest is not given another", () => {
  const text =
    'import { expect } from "@jest/globals";\njest.spyOn(a, "b");\nexpect(a.b).toBeCalled();';
  expect(migrated(text, TS)).toMatch(
    /^import \{ assert \} from "wrong-jest";\n[^]*\bjest.mocked\(a.b\)/,
  );
});

test("a type argument keeps its check, and so does @ts-expect-error", () => {
  expect(reasons("// @ts-expect-error\nexpect(f(1)).toBe(1);", TS)).toEqual(["directive"]);
  expect(reasons("expect<A>(a).toBe(1); expect(a).toEqual<B>(b);", TS)).toEqual(["typed", "typed"]);
});

describe("under Vitest", () => {
  test("a message becomes the explanation", () => {
    expect(body('expect(a, "why").toBe(1);', VITEST)).toBe('assert(() => a === 1, "why");');
    expect(reasons("expect(a, why()).toBe(1);", VITEST)).toEqual(["arguments"]);
  });

  test("a matcher stays where its truthy result is used", () => {
    const text = "all.every((a) => expect(a).toBe(1)); const isOne = (a) => expect(a).toBe(1);";
    expect(reasons(text, VITEST)).toEqual(["value-used", "value-used"]);
  });

  test("the runtime is imported, and `vi` for a typed mock", () => {
    expect(
      migrated('import { expect as x, test } from "vitest";\nx(a.b).toHaveBeenCalledOnce();', TS),
    ).toBe(
      'import { test, vi } from "vitest";\nimport { assert } from "babel-plugin-wrong/runtime";\n' +
        "assert(() => vi.mocked(a.b).mock.calls.length === 1);",
    );
  });
});

describe("the import", () => {
  const [IMPORT, REQUIRE] = [
    'import { assert } from "wrong-jest";',
    'const { assert } = require("wrong-jest");',
  ];

  test.each([
    ["follows the packages", 'import a from "a"; // one\n«I\n»import b from "./b";\n'],
    ["goes before the file's own modules", '«I\n»import b from "./b";\n'],
    ["stays below a docblock", '/** @jest-environment jsdom */\n«I\n»import b from "./b";\n'],
    ["stays above a line's own comment", '«I\n»// @ts-ignore\nimport b from "./b";\n'],
    ["is a require among requires", 'const a = require("a");\n«R\n»'],
    ["keeps a script a script", '#!/usr/bin/env node\n"use strict";\n«R\n\n»'],
    ["follows a byte order mark", "\uFEFF«R\n\n»"],
  ])("%s", (_, head) => {
    const added = (_, letter, rest) => (letter === "I" ? IMPORT : REQUIRE) + rest;
    expect(migrated(`${head.replace(/«[^]*»/, "")}expect(a).toBe(1);`)).toBe(
      `${head.replace(/«(.)([^]*)»/, added)}assert(() => a === 1);`,
    );
  });

  test.each([[{ name: "a.test.mjs" }], [TS], [{ isModule: true }]])(
    "is an import in %j",
    (setting) => {
      expect(migrated("expect(a).toBe(1);", setting)).toContain(IMPORT);
    },
  );

  test("joins one that is there", () => {
    const file = (names, last) => `import {\n  assert,\n${names}} from "wrong-jest";\n${last};`;
    expect(migrated(file("", "expect(a).toEqual(b)"))).toBe(
      file("  equal,\n", "assert(() => equal(a, b))"),
    );
    expect(migrated(`${REQUIRE}\nexpect(a).toEqual(b);`)).toContain("const { assert, equal } =");
  });

  test.each([
    ["{ it, expect }", "", 'import { it } from "@jest/globals";\n'],
    ["{ expect, it }", "", 'import { it } from "@jest/globals";\n'],
    ["{ expect }", "", ""],
    ["{ expect }", "expect.assertions(1);", 'import { expect } from "@jest/globals";\n'],
  ])("of expect goes when nothing uses it: %s %s", (names, more, kept) => {
    expect(migrated(`import ${names} from "@jest/globals";\nexpect(a).toBe(1);${more}`)).toBe(
      `${kept}${IMPORT}\nassert(() => a === 1);${more}`,
    );
  });

  test.each([
    ["imported", 'import assert from "node:assert";'],
    ["declared around one statement", "function f(assert) { expect(b).toBe(1); }"],
    ["somebody else's global", "assert.ok(b);"],
  ])("avoids a name that is %s", (_, head) => {
    const text = migrated(`${head}\nexpect(a).toBe(1);`);
    expect(text).toMatch(/\{ assert(?: as|:) wrongAssert \}/);
    expect(text).toContain("wrongAssert(() => a === 1)");
  });

  test.each(["assert(() => b);", "b.assert({ assert: 1 });", "function f(assert) {}"])(
    "keeps its name beside %s",
    (head) => {
      expect(migrated(`${head}\nexpect(a).toBe(1);`)).toContain(REQUIRE);
    },
  );

  test("does not run into a statement that begins with a bracket", () => {
    expect(migrated("(f)()\nexpect(a).toBe(1)")).toContain(`${REQUIRE}\n\n(f)()`);
    expect(migrated('const b = require("b")\n;[b].map(f)\nexpect(a).toBe(1)')).toMatch(
      /^const b = require\("b"\)\nconst \{ assert \} = require\("wrong-jest"\);?\n;\[b\]/,
    );
  });
});

test("comments, spacing, quotes and line ends stay", () => {
  const lines = (...all) => all.join("\r\n");
  const before = lines(
    "import {b} from 'b'",
    '\texpect( a ).toEqual({  c : "d", // why',
    "\t}) // more",
    "\texpect(a).toBeCalledWith(",
    "\t\t1, // one",
    "\t)",
    "\texpect(a)",
    "\t\t.toHaveProperty('c')",
  );
  expect(migrated(before)).toBe(
    lines(
      "import {b} from 'b'",
      "import {assert, contains, equal} from 'wrong-jest'",
      '\tassert(() => equal(a, {  c : "d", // why',
      "\t})) // more",
      "\tassert(() => contains(a.mock.calls, [",
      "\t\t1, // one",
      "\t]))",
      "\tassert(() =>",
      "\t\t'c' in a",
      "\t)",
    ),
  );
});
