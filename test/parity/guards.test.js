// Both plugins guard the same places. test/conformance/cases/refusals.txt has the verdicts.
const { expectParity, sitesIn, withSwc } = require("./compilers");

/** Each guard of the file's first claim, as its kind and the code that it quotes. */
function guardsOf(code, settings) {
  const [site] = sitesIn(withSwc(code, settings));
  const [, guards, source] = /^wrong:3:.([^:]*):[^:]*:(.*)$/s.exec(site);
  return guards
    .split(",")
    .slice(1)
    .map((guard) => guard.split(" "))
    .map(([kind, start, end]) => `${kind} ${source.slice(start, end)}`);
}

test.each([
  ["a === 1 && f()"],
  ["f() && g() || !h() ? i() : j()", "condition g()", "condition f()", "condition h()"],
  ["!(a ? (b, f()) : (c = g() ?? new H))", "condition f()", "condition g()", "condition new H"],
  ["Boolean(f`é😀`) && Boolean(...g())", "condition Boolean(f`é😀`)", "condition f`é😀`"],
  [
    "a?.b.get(k) && a.b?.get(k)!.c && super_.pop() && 1",
    "condition super_.pop()",
    "condition a?.b.get(k)",
    "property a.b?.get(k)",
  ],
  ["xs.every((x) => f(x) && m.get(x))", "answer m.get(x)", "condition f(x)"],
  ["xs?.find(f).y", "property xs?.find(f)", "predicate f"],
  ["_.some(xs, async function () {}, c)", "predicate xs", "predicate async function () {}"],
  [
    "[find(f as F), Object.find(g), [1].some(h)].length",
    "predicate f",
    "predicate g",
    "predicate h",
  ],
  ["xs.map(f).find('a', function* () {}, ...g)"],
  ["xs.filter(f)", "filter xs.filter(f)", "predicate f"],
  ["(xs.filter((x) => x) || []).length", "condition xs.filter((x) => x)"],
  ["(a < b, 'why' + c)", "explanation 'why' + c", "dropped a < b"],
  ["a || `${b}` || '' || `${b}!`", "truthy `${b}!`"],
  ["(a = 1) && ([b] = [2]) && (c += 3) && (d = e)", "assignment a = 1"],
  [
    "a !== [] && (() => 1) == b && c === -1 && d != NaN",
    "fresh a !== []",
    "fresh (() => 1) == b",
    "nan d != NaN",
  ],
  [
    "expect(a).not.toBe(1) && expect(b)",
    "matcher expect(a).not.toBe(1)",
    "expectation expect(b)",
    "condition expect(a).not.toBe(1)",
    "property expect(a)",
  ],
  [
    "{ a && !(b > 1); k in o; try { a > 1; } finally { c > 1; } if (f()) return g(); }",
    "dropped a && !(b > 1)",
    "dropped c > 1",
    "condition f()",
  ],
  ["f() !== 0 && 1 < g() && h() === null && i() in j", "operand f()", "operand g()"],
  ["made.a === f()?.b && made > other.c", "property made", "property f()", "operand made"],
  ["[a] && (b ?? {}) && !/c/ && (d || 2)", "literal [a]", "literal {}", "literal /c/", "literal 2"],
  ["(a ? true : 'b') && (c ? 1 : 0) && 'd' && !1 && (e ?? 'f')", "truthy 'b'"],
  [
    "a.b !== c.d && e.f === 1 && g.h != null && same(i.j, [])",
    "method a.b",
    "method c.d",
    "method i.j",
  ],
  ["'a > b'", "truthy 'a > b'"],
  ["a || b.indexOf(c)", "index b.indexOf(c)"],
  [
    "[a.has([]), a?.get(new Date), a.has(new B), a.has(...[[]])].b",
    "sought a.has([])",
    "sought a?.get(new Date)",
  ],
  ["Object.is(a, {})", "fresh Object.is(a, {})"],
  [
    "[has(f.mock.calls, a), g.mock.results.includes(1), has(f.calls, a)].b",
    "shape f.mock.calls",
    "shape g.mock.results",
  ],
  ["xs.forEach(async (x) => x > 1)", "looped x > 1"],
  [
    "{ xs.map(function () { try { a > 1; } catch { return false; } b > 1; return c > 1; }); }",
    "looped false",
    "dropped b > 1",
    "looped c > 1",
  ],
  [
    "{ a ? b.every(f) : 0; await c.includes(d); e.some(() => {}); includes(f); }",
    "dropped a ? b.every(f) : 0",
    "dropped await c.includes(d)",
  ],
  [
    "xs.some(() => { f(); return; }) + xs.some(() => { try { return a; } catch {} })",
    "operand xs.some(() => { f(); return; })",
    "operand xs.some(() => { try { return a; } catch {} })",
    "unanswered () => { f(); return; }",
  ],
  ["{ same(a, b); equal(a, b); return 1; }", "dropped same(a, b)"],
])("%s", (claim, ...guards) => {
  const code = `import { equal as same, contains as has } from "wrong-jest";
    const made = make(), other = new Other(); assert(async () => ${claim});`;
  expectParity(code, 1, { syntax: "ts" });
  expect(guardsOf(code, { syntax: "ts" })).toEqual(guards);
  if (!claim.startsWith("{")) expectParity(`deny(${claim});`, 1, { syntax: "ts" });
});

test("a verdict that is not Wrong's has no guards", () => {
  const options = { globals: ["d"], nodeAssert: true };
  for (const call of ["d", "ok"]) {
    const code = `import ok from "assert"; ${call}(xs.every(f) && (a = 1));`;
    expectParity(code, 1, { options });
    expect(guardsOf(code, { options })).toEqual([]);
  }
});

test("an enum's member is no literal, though SWC has inlined it", () => {
  const code = 'enum E { A = "a" } assert(() => (a = E.A) || E.A);';
  expect(guardsOf(code, { syntax: "ts", first: false })).toEqual([]);
});
