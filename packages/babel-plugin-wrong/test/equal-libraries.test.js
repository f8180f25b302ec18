// `equal`, `toStrictEqual` and `isDeepStrictEqual` on the values of real libraries.
const { isDeepStrictEqual } = require("node:util");
const { Temporal } = require("@js-temporal/polyfill");
const vue = require("@vue/reactivity");
const { AxiosError, AxiosHeaders } = require("axios");
const Big = require("big.js");
const bson = require("bson");
const { Command, Option } = require("commander");
const dayjs = require("dayjs");
const Decimal = require("decimal.js");
const immer = require("immer");
const Immutable = require("immutable");
const { mock, mockDeep } = require("jest-mock-extended");
const { JSDOM } = require("jsdom");
const luxon = require("luxon");
const mobx = require("mobx");
const moment = require("moment");
const { createElement } = require("react");
const rxjs = require("rxjs");
const semver = require("semver");
const sinon = require("sinon");
const { z } = require("zod");
const { equal, rescuing } = require("babel-plugin-wrong/runtime");

const { window } = new JSDOM();
afterAll(() => window.close());
immer.enableMapSet();

const element = (html) => JSDOM.fragment(html).firstChild;
const draftOf = (base, change) => {
  const draft = immer.createDraft(base);
  change(draft);
  return draft;
};
class Store {
  constructor(count) {
    this.count = count;
    mobx.makeAutoObservable(this);
  }
  get double() {
    return this.count * 2;
  }
}
/** Installed on an object of its own, since Jest watches what is set on the global one. */
function fakeClock(now) {
  const world = { Date, setTimeout, clearTimeout };
  sinon.useFakeTimers({ now, toFake: ["Date"], global: world });
  return world;
}
const Person = Immutable.Record({ age: 0 });

/** A maker gives equal values for one number. A second maker reaches the same value by another way. */
const MAKERS = {
  immutable: {
    List: [(n) => Immutable.List([0, n]), (n) => Immutable.List([9, 0]).push(n).shift()],
    "List in another order": [(n) => Immutable.List(n === 1 ? [0, 1] : [1, 0])],
    Map: [(n) => Immutable.Map({ a: { n }, b: 0 }), (n) => Immutable.Map({ b: 0 }).set("a", { n })],
    Set: [(n) => Immutable.Set([n, "a"]), (n) => Immutable.Set(["a", n])],
    OrderedMap: [(n) => Immutable.OrderedMap(n === 1 ? { a: {}, b: {} } : { b: {}, a: {} })],
    OrderedSet: [(n) => Immutable.OrderedSet(n === 1 ? ["a", "b"] : ["b", "a"])],
    Record: [(age) => Person({ age }), (age) => Person().set("age", age)],
    Stack: [(n) => Immutable.Stack([n]), (n) => Immutable.Stack([0, n]).pop()],
    "endless Range": [(n) => Immutable.Range(n, Infinity)],
    nested: [(n) => Immutable.fromJS({ rows: [{ n }] })],
  },
  mobx: {
    object: [(n) => mobx.observable({ list: [{ n }] }), (n) => ({ list: [{ n }] })],
    map: [(n) => mobx.observable.map({ a: n, b: 0 }), (n) => mobx.observable.map({ b: 0, a: n })],
    set: [(n) => mobx.observable.set([{ n }])],
    store: [(n) => new Store(n)],
  },
  "@vue/reactivity": {
    object: [(n) => vue.reactive({ list: [{ n }] }), (n) => ({ list: [{ n }] })],
    Map: [(n) => vue.reactive(new Map([[{}, { n }]])), (n) => new Map([[{}, { n }]])],
    Set: [(n) => vue.readonly(new Set([n, 0])), (n) => new Set([0, n])],
    "empty Set": [(n) => vue.reactive(new Set(n === 1 ? [] : [n]))],
    ref: [(n) => vue.ref({ n })],
  },
  immer: {
    result: [(n) => immer.produce({ a: [0] }, (it) => void it.a.push(n)), (n) => ({ a: [0, n] })],
    draft: [(n) => draftOf({ a: [0] }, (it) => it.a.push(n)), (n) => ({ a: [0, n] })],
    "draft Map": [
      (n) => draftOf(new Map(), (it) => it.set("a", n)),
      (n) => immer.createDraft(new Map([["a", n]])),
    ],
    "draft Set": [(n) => draftOf(new Set(), (it) => it.add(n))],
  },
  "jest-mock-extended": {
    mock: [((mocks) => (n) => ({ service: mocks[n] }))([0, mock(), mock()])],
    mockDeep: [((mocks) => (n) => [mocks[n]])([0, mockDeep(), mockDeep()])],
  },
  dayjs: { date: [(n) => dayjs(n), (n) => dayjs(0).add(n, "ms")] },
  luxon: {
    DateTime: [(n) => luxon.DateTime.fromMillis(n, { zone: "Europe/Oslo" })],
    Duration: [(days) => luxon.Duration.fromObject({ days })],
    Interval: [(n) => luxon.Interval.after(luxon.DateTime.fromMillis(0), n)],
  },
  moment: { date: [(n) => moment.utc(n)], duration: [(n) => moment.duration(n)] },
  "decimal.js": { Decimal: [(n) => new Decimal(n).div(4), (n) => new Decimal(n / 4)] },
  "big.js": { Big: [(n) => new Big(n).div(4), (n) => new Big(n / 4)] },
  bson: {
    ObjectId: [(n) => new bson.ObjectId(String(n).padStart(24, "0"))],
    Decimal128: [(n) => bson.Decimal128.fromString(`${n}.5`)],
    Long: [(n) => bson.Long.fromInt(n)],
    Binary: [(n) => new bson.Binary(Buffer.from([n]))],
  },
  zod: {
    schema: [(n) => z.array(n === 1 ? z.string() : z.number())],
    object: [(n) => z.object({ id: n === 1 ? z.string() : z.number() })],
    checks: [(n) => z.number().multipleOf(n)],
    error: [(n) => z.string().min(n).safeParse("").error],
  },
  semver: { SemVer: [(n) => semver.parse(`1.${n}.0`)], Range: [(n) => new semver.Range(`^${n}`)] },
  commander: {
    Option: [(n) => new Option("-p <port>").default(n)],
    options: [
      (n) =>
        new Command()
          .option("-p <port>")
          .parse(["-p", `${n}`], { from: "user" })
          .opts(),
    ],
  },
  axios: {
    "no headers": [(n) => new AxiosHeaders(n === 1 ? {} : { age: "1" })],
    headers: [(n) => new AxiosHeaders({ age: `${n}` })],
    error: [(n) => new AxiosError("failed", `E${n}`)],
  },
  "@js-temporal/polyfill": {
    PlainDate: [
      (n) => new Temporal.PlainDate(2031, 3, n),
      (n) => Temporal.PlainDate.from(`2031-03-0${n}`),
    ],
    Instant: [(n) => new Temporal.Instant(BigInt(n))],
    Duration: [(days) => Temporal.Duration.from({ days })],
    ZonedDateTime: [(n) => new Temporal.ZonedDateTime(0n, n === 1 ? "UTC" : "Europe/London")],
  },
  jsdom: {
    element: [(n) => element(`<p><b>${n}</b></p>`)],
    form: [(n) => element(`<form id="f${n}"></form>`)],
    event: [(n) => new window.CustomEvent("saved", { detail: { n } })],
    "mouse event": [(clientX) => new window.MouseEvent("click", { clientX })],
    style: [(n) => element(`<p style="width: ${n}px">`).style],
    classList: [(n) => element(`<p class="c${n}">`).classList],
    dataset: [(n) => element(`<p data-n="${n}">`).dataset],
    "no dataset": [(n) => element(n === 1 ? "<p>" : "<p data-a>").dataset],
    "no style": [(n) => element(n === 1 ? "<p>" : "<p style=top:0>").style],
    "no nodes": [(n) => element(n === 1 ? "<p>" : "<p>a").childNodes],
    NodeList: [(n) => element(`<p><b>${n}</b></p>`).childNodes],
    DOMRect: [(n) => new window.DOMRect(n)],
    URL: [(n) => new window.URL(`file:///${n}`)],
    DOMException: [(n) => new window.DOMException(`${n}`)],
  },
  rxjs: {
    BehaviorSubject: [(n) => new rxjs.BehaviorSubject(n)],
    Notification: [(n) => rxjs.Notification.createNext(n)],
  },
  sinon: { Date: [(n) => new (fakeClock(n).Date)(), (n) => new Date(n)] },
  react: { element: [(n) => createElement("p", { id: "a" }, createElement("b", null, n))] },
  node: {
    Buffer: [(n) => Buffer.alloc(300, n), (n) => Buffer.alloc(400, n).subarray(100)],
    key: [(n) => require("node:crypto").createSecretKey(Buffer.from([n]))],
    Response: [(n) => new Response(null, { status: 200 + n, headers: { age: "1" } })],
    Event: [(n) => new Event(`e${n}`)],
    NumberFormat: [(n) => new Intl.NumberFormat(n === 1 ? "nb" : "sv")],
    Locale: [(n) => new Intl.Locale(n === 1 ? "nb" : "sv")],
  },
};

function isStrictlyEqual(a, b) {
  try {
    expect(a).toStrictEqual(b);
    return true;
  } catch {
    return false;
  }
}

const rows = Object.entries(MAKERS).flatMap(([library, makers]) =>
  Object.entries(makers).map(([name, [make, other = make]]) => ({ library, name, make, other })),
);

test.each(rows)("$library: $name", ({ make, other }) => {
  const [one, same, different] = [make(1), other(1), other(2)];
  expect([equal(one, same), equal(same, one)]).toEqual([true, true]);
  expect([equal(one, different), equal(different, one)]).toEqual([false, false]);
  // Comparing has left no cache in one of them that a new value lacks.
  expect(equal(one, make(1))).toBe(true);

  // A report finds what `equal` found, and no more.
  const first = { same: one, last: one };
  const second = { same, last: different };
  const { message } = rescuing(() => assert(equal(first, second)));
  expect(message).toMatch(/\blast\b/);
  expect(message).not.toMatch(/(?:\.|^ +)same\b|formatter/m);
});

test("the other two give wrong answers on these pairs, each in both ways", () => {
  const sample = rows.filter(({ name }) => name !== "endless Range" && !name.startsWith("mock"));
  for (const isEqual of [isStrictlyEqual, isDeepStrictEqual]) {
    const falsePasses = sample.filter(({ make, other }) => isEqual(make(1), other(2)));
    const falseFailures = sample.filter(({ make, other }) => !isEqual(make(1), other(1)));
    expect(falsePasses).not.toEqual([]);
    expect(falseFailures).not.toEqual([]);
  }
});

test("refuses files, whose contents it cannot read, unless they differ in what it can", () => {
  const file = (text) => new window.File([text], "a.txt", { lastModified: 0 });
  expect(() => equal(file("a"), file("b"))).toThrow("cannot see inside two File objects");
  expect(equal(file("a"), file("aa"))).toBe(false);
});
