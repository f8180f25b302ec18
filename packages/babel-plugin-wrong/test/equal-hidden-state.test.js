// `equal` on state that is in no visible field, however a compiler has laid it out.
const babel = require("@babel/core");
const swc = require("@swc/core");
const typescript = require("typescript");
const { contains, equal, rescuing } = require("babel-plugin-wrong/runtime");

const SOURCE = `
  class Money { #n; constructor(n) { this.#n = n; } get cents() { return this.#n; } }
  class Account { owner = "Ann"; tags = []; #n; constructor(n) { this.#n = n; } get n() { return this.#n; } }
  class Line { count = 2; #n; constructor(n) { this.#n = n; } get total() { return this.count * this.#n; } }
  class Token { tags = []; #n; constructor(n) { this.#n = n; } toJSON() { return [this.tags, this.#n]; } }
  class Failure extends Error { name = "Failure"; #n; constructor(n) { super("no"); this.#n = n; } get status() { return this.#n; } }
  class Registry extends Map { #n; constructor(n) { super(); this.#n = n; } get limit() { return this.#n; } }
  class Text { #n; constructor(n) { this.#n = n; } toString() { return "" + this.#n; } }
  class Bag { #n; constructor(n) { this.#n = [n]; } [Symbol.iterator]() { return this.#n.values(); } }
  class Id { #n; constructor(n) { this.#n = n; } equals(other) { return this.#n === other.#n; } }
  class Vec { #n; constructor(n) { this.#n = n; } get negated() { return new Vec(-this.#n); } get x() { return this.#n; } }
  class Stamp { #n; constructor(n) { this.#n = n; } get at() { return new Date(this.#n); } get nonce() { return Math.random(); } }
  class Vault { #n; constructor(n) { this.#n = n; } opens(n) { return n === this.#n; } }
  class Labelled { #n; constructor(n) { this.#n = n; } get kind() { return "label"; } get rules() { return []; } }
  class Marker { /* #todo; */ }
  Object.assign(found, { Money, Account, Line, Token, Failure, Registry, Text, Bag, Id, Vec, Stamp, Vault, Labelled, Marker });`;

const withBabel = (options) =>
  babel.transformSync(SOURCE, {
    configFile: false,
    presets: [["@babel/preset-env", { modules: false, ...options }]],
  }).code;

const TARGETS = {
  native: () => SOURCE,
  "Babel, ES2020": () =>
    withBabel({ targets: { chrome: 80 }, include: ["transform-class-properties"] }),
  "Babel, ES5 and loose": () => withBabel({ loose: true }),
  "SWC, ES2020": () => swc.transformSync(SOURCE, { swcrc: false, jsc: { target: "es2020" } }).code,
  "tsc, ES2020": () => typescript.transpile(SOURCE, { target: typescript.ScriptTarget.ES2020 }),
};

test.each(Object.keys(TARGETS))("private fields: %s", (target) => {
  const [found, code] = [{}, TARGETS[target]()];
  new Function("found", code)(found);
  expect(code.includes("this.#n")).toBe(target === "native");

  const verdict = (a, b) => rescuing(() => equal(a, b))?.message.slice(0, 16) ?? equal(a, b);
  const verdicts = Object.entries(found).map(([name, Class]) => [
    name,
    [verdict(new Class(1), new Class(1)), verdict(new Class(1), new Class(2))],
  ]);
  const refused = ["equal cannot see", "equal cannot see"];
  expect(Object.fromEntries(verdicts)).toEqual({
    ...Object.fromEntries(Object.keys(found).map((name) => [name, [true, false]])),
    Vault: refused,
    Labelled: refused,
    Marker: [true, true],
  });
});

class Vault {
  #code = Math.random();
  opens(code) {
    return code === this.#code;
  }
}

test("a difference elsewhere, or a sure match, settles what it cannot see", () => {
  const vault = new Vault();
  expect(equal([new Vault(), 1], [new Vault(), 2])).toBe(false);
  expect(contains([new Vault(), vault], vault)).toBe(true);
  expect(equal([new Vault(), vault], expect.arrayContaining([vault]))).toBe(true);
  expect(() => contains([new Vault()], vault)).toThrow("contains cannot see inside two Vault");
  expect(() => equal({ vault }, expect.not.objectContaining({ vault: new Vault() }))).toThrow(
    "cannot see",
  );
  expect(() => equal(new Set([new Vault(), {}]), new Set([{}, vault]))).toThrow("cannot see");
});

test("a getter that derives from visible fields never runs on the instance", () => {
  class Report {
    rows = [1];
    get total() {
      return (this.cached ??= this.rows.length);
    }
    get ready() {
      return (async () => this.rows.length)();
    }
  }
  const report = new Report();
  expect(equal(report, new Report())).toBe(true);
  expect(Object.keys(report)).toEqual(["rows"]);
});

test("follows a long chain of private links to its end", () => {
  class Link {
    #next;
    constructor(next) {
      this.#next = next;
    }
    get next() {
      return this.#next;
    }
  }
  const chain = (end) => Array.from({ length: 5000 }).reduce((next) => new Link(next), end);
  expect([equal(chain(1), chain(1)), equal(chain(1), chain(2))]).toEqual([true, false]);
});

class Cell {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}
const literal = (n) => ({
  get left() {
    return literal(n);
  },
  get right() {
    return literal(n);
  },
  n,
});
const proxy = (n) =>
  new Proxy({ next: 0, n }, { get: (it, key) => (key === "next" ? proxy(n) : it[key]) });
const subclass = (neighbours) => {
  class Sub extends Cell {
    #cache;
    get around() {
      return neighbours(
        () => new Sub(this.n),
        (make) => (this.#cache ??= make()),
      );
    }
  }
  return (n) => new Sub(n);
};
class Counter extends Cell {
  *[Symbol.iterator]() {
    for (let n = this.n; ; n++) yield n;
  }
}

test.each([
  ["own getters", literal],
  ["proxies", proxy],
  ["arrays of new instances", subclass((make) => [make(), make()])],
  ["Sets of new instances", subclass((make) => new Set([make(), make()]))],
  ["instances that are made once and kept", subclass((make, once) => once(make))],
  ["an endless iterator", (n) => new Counter(n)],
])("ends on %s, with a refusal or a difference", (_, make) => {
  expect(() => equal(make(1), make(1))).toThrow(/^equal cannot (reach the end|see inside)/);
  expect(equal(make(1), make(2))).toBe(false);
  expect(rescuing(() => assert(equal(make(1), make(2)))).message).toMatch(
    /^ +n +1 +2$|\.n is 1\n.*\.n is 2/m,
  );
});

test("uses up no iterator", () => {
  function* count() {
    yield 1;
  }
  const iterator = count();
  for (const other of [count(), [1], [1].values()]) {
    expect(() => equal(iterator, other)).toThrow("would use up an iterator");
  }
  expect([equal(iterator, null), equal(iterator, {}), ...iterator]).toEqual([false, false, 1]);
});

test("leaves no trace on a mock that invents its methods", () => {
  const mock = () => new Proxy({}, { get: (it, key) => (it[key] ??= () => {}) });
  const one = mock();
  expect([equal(one, mock()), equal({}, one), Reflect.ownKeys(one)]).toEqual([false, false, []]);
});

test("a collection's public fields count, and its storage does not", () => {
  class Page {
    constructor(total, spare) {
      Object.assign(this, { total, _items: new Map([["a", 1]]), _spare: spare });
    }
  }
  for (const name of ["has", "entries", Symbol.iterator]) {
    Page.prototype[name] = function (...args) {
      return this._items[name](...args);
    };
  }
  expect([equal(new Page(1, 0), new Page(1, 9)), equal(new Page(1, 0), new Page(2, 0))]).toEqual([
    true,
    false,
  ]);
});

test("a signal is compared by whether it was aborted, and not by who listens", () => {
  const [quiet, heard] = [new AbortController().signal, new AbortController().signal];
  heard.addEventListener("abort", () => {});
  const pairs = [
    [quiet, heard],
    [quiet, AbortSignal.abort()],
    [AbortSignal.abort(1), AbortSignal.abort(2)],
  ];
  expect(pairs.map(([a, b]) => equal(a, b))).toEqual([true, false, false]);
});
