/** Expressions that between them reach every rule of the rewrite. */

const lines = (text) => text.trim().split(/\s*\n\s*/);

const BINARY = "=== !== == != < <= > >= in instanceof + - * / % ** & | ^ << >> >>> && || ??";

const OPERATORS = [
  ...BINARY.split(" ").map((operator) => `a ${operator} b`),
  ...lines(String.raw`
    !a && -b && +c && ~e && void f
    (a + b) * (c) - ((e))
    (-a) ** -b
    (a ?? b) || c
    a ? b : c ? e : f
    (a, b, c)
    (a = b) && (a.b += c) && (a ||= b) && ([a, b] = c) && ({ a } = b)
    (a = () => 1)
    a++ + --b.c
    delete a.b && delete a?.b.c
    typeof missing + typeof bound + typeof (missing) + typeof a.b + typeof space
    a /* one */ === /* two */ b
  `),
];

const LITERALS = lines(String.raw`
  true
  undefined
  a
  this
  f(0, 7, 1.5, 10.25, 1., .5, 1e3, 0x10, 1_000, 0.0, 7n, -1, - (1), - -1, -"a", -a)
  f("", "a", 'b', "it's", "a\n", '\'', true, false, null, undefined, NaN, Infinity, -Infinity)
  /a+/gu.test(a)
  [1, a, , [b, [c]], ...e, ...[f], ...(g), () => h, (i)]
  ({ a, b: c, [e]: f, ["g"]: 1, "h": { i }, ...j, k: () => l, m() {}, get n() {}, set n(o) {} })
  ({ __proto__, undefined, NaN }) && ({ __proto__: a })
  ({ [() => a]: class {}, [[b]]: function () {} })
  (() => a)() && (function () { return b; })() && new (class {})()
  f(() => a, function () {}, class A {}, async () => {})
`);

const TEMPLATES = ["`a`", "`a${b}c${e + 1}`", "tag`a${b}`", "a.b`c${e}`", "f()`a`", "`a`.length"];

const MEMBERS_AND_CALLS = lines(String.raw`
  a.b.c[e][0]["f"]
  f(a, ...b, 1)(c)
  a.b(c).e(f)
  a[b](c) && (a.b)(c) && (a || b)(c) && (0, a.b)(c)
  new A && new A(b, ...c) && new a.B(c) && new (f())() && new (a.b().C)
  eval(a) && require("a").b && import(a).then(f) && import("a")
  "a".length + [a].length + (1).toFixed() + ({ a }).a
  Math.max(a, Math.PI) + JSON[a] + Date.now() + Promise.a
  process.env.A + process.env[a] + process.argv.length + a.env.b + process["env"].a
  Color.Red + Color.red + color.Red + Color["Red"] + Color[("Red")] + Color[Red] + A.B.C
  space.a + space.A.b + space.a.b + space.A.B.c + space.f(a)
  import.meta.url + import.meta.env.A + import.meta.a.b + f(import.meta)
`);

const CHAINS = lines(String.raw`
  a?.b
  a?.[b]
  a?.()
  a?.b.c
  a?.b[c].e.f
  a?.b?.c.e
  a.b?.c.e?.f.g
  a?.b()
  a?.b.c(e)
  a?.b(c).e
  a?.b()().c
  a?.b()()
  a.b?.(c).e
  a?.(b)(c).e
  a?.b?.(c)?.e.f
  a?.b.c?.().e
  (a?.b).c
  (a?.b.c).e
  (a?.b)()
  (a?.b.c)()
  (a?.b)?.()
  (a?.())?.().b
  (a?.b)?.c.e
  (a)?.b.c
  (a || b)?.c.e
  (a = b)?.c.e
  (a, b)?.c.e
  [a]?.b.c + "a"?.b.c + undefined?.b.c
  Math?.a.b + a?.B.C + process?.env.A + space?.a.b
  a?.b.c + e?.f.g
  !a?.b.c
  a?.b.c ? e?.f.g : 1
`);

const MUTATORS = [
  ..."add clear copyWithin delete fill pop push reverse set shift sort splice unshift"
    .split(" ")
    .map((method) => `a.${method}(b)`),
  ...lines(String.raw`
    a.b.pop() === c["shift"]()
    a.sort().reverse().pop()
    [a].pop() + Reflect.set(a) + pop(a) + a.pop
    a?.pop()
    a?.pop().b
    a?.b.pop()
    a?.b.pop().c.shift().e
    a?.b.pop?.()
    (a || b).pop()
    new a.set(b)
  `),
];

const CALLBACKS = [
  ..."every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some sort toSorted"
    .split(" ")
    .map((method) => `a.${method}((n) => n < b)`),
  ...lines(String.raw`
    a.every((n) => n.some((m) => m.pop() > n))
    a.every(function (n) { "use strict"; const m = n + 1; if (m) return true; return; })
    a.map(() => 1) + a.map(() => () => b) + a.map(() => ({ b })) + a.map((() => (b, c)))
    a.map(async (n) => n) + a.map(function* () {}) + a.other((n) => n) + a.map(f)
    map(a, (n) => n, (m) => m) + a["map"]((n) => n)
    a?.map((n) => n?.b.c).length
    a.map(() => {})
  `),
];

const JSX = lines(String.raw`
  f(<A b={c} e="f" g {...h} i=<j k={l} /> m={() => n} o={[p]} q=<>{r}</> />)
  f(<a>text {b} {/* nothing */} <c>{e + 1}</c> <>{g}</> {1}</a>)
  f(<>{a}{<b c={e} />}</>)
`);

const TYPESCRIPT = lines(String.raw`
  (a as T) === (b satisfies U)
  a as T === b
  a! + b!.c! + (e as const) + <T>f
  (a as T)
  (<T>a.b)!
  f<T>(a) + new A<T>(b) + (g<T>).h + i.j<T>(k)
  (a.b as T)(c) + a.b!(c)
  a?.b!.c
  a!?.b!.c!.e
  a?.b!()!.c
  a?.b<T>(c).e
  a?.()!.b
  (a?.b)!.c
  (a?.b as T).c
  (a as T[]).pop() + a!.shift()
  a.every(((n: number): boolean => (n as T) > b) as F)
  typeof (missing as T) + -(1 as T) + (Math as T).PI
  [a as T, { b: c! } as U, ...(e as T[])]
`);

/** Declares the names that the claims take to be bound. */
const PRELUDE = 'import * as space from "space"; let bound; space.use();\n';

const JAVASCRIPT = [
  ...[OPERATORS, LITERALS, TEMPLATES, MEMBERS_AND_CALLS],
  ...[CHAINS, MUTATORS, CALLBACKS, JSX],
].flat();

module.exports = { JAVASCRIPT, PRELUDE, TYPESCRIPT };
