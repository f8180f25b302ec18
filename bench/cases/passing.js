// A passing nine-part claim, against power-assert, and against `expect` inside real Jest.
const babel = require("@babel/core");
const { assert } = require("babel-plugin-wrong/runtime");
const powerAssert = require("power-assert");
const { Project } = require("../../test/support/project");
const { heapUsed, race, ratio } = require("../measure");
const { NINE_PARTS, VARIABLES } = require("../samples");

const WRONG = ["babel-plugin-wrong", { globals: ["assert"] }];

/** The values change from round to round, so that the engine cannot fold the claim away. */
function loop(assertion, plugin, assertFunction) {
  const source = `function run(count) {
    const cart = { total: 0, count: 3 }, least = 2;
    for (let due = 0; due < count; due++) { cart.total = due; ${assertion}; }
  }`;
  const { code } = babel.transformSync(source, {
    configFile: false,
    filename: "loop.js",
    plugins: [plugin],
  });
  return new Function("assert", `${code}; return run;`)(assertFunction);
}

const block = loop(`assert(() => ${NINE_PARTS})`, WRONG, assert);
const plain = loop(`assert(${NINE_PARTS})`, WRONG, assert);
const power = loop(`assert(${NINE_PARTS})`, "babel-plugin-espower", powerAssert);

// Milliseconds for a million are nanoseconds for one.
const MILLION = 1_000_000;
const each = race({
  block: () => block(MILLION),
  plain: () => plain(MILLION),
  power: () => power(MILLION),
});
ratio("a block / power-assert", each.block, each.power, 0.2, "ns");
ratio("a plain claim / power-assert", each.plain, each.power, 0.2, "ns");

const before = heapUsed();
block(MILLION);
plain(MILLION);
ratio("heap after a million of each / before", heapUsed() / 1e6, before / 1e6, 1.001, "MB");

// A call in a condition has a guard, which must be checked before the claim passes. By now
// `assert` has run two blocks, as in any real suite, so the engine no longer inlines either.
const GUARDED = "Number.isInteger(cart.total) && cart.count > least";
const guarded = loop(`assert(() => ${GUARDED})`, WRONG, assert);
const guardedPower = loop(`assert(${GUARDED})`, "babel-plugin-espower", powerAssert);
const second = race({ ours: () => guarded(MILLION), power: () => guardedPower(MILLION) });
ratio("a second block, with a guard / power-assert", second.ours, second.power, undefined, "ns");

const test = `const { race } = require(${JSON.stringify(require.resolve("../measure"))});
test("speed", () => {
  ${VARIABLES}
  const times = race({
    wrong() { for (let n = 0; n < 10_000; n++) assert(() => ${NINE_PARTS}); },
    expect() { for (let n = 0; n < 10_000; n++) expect(cart.total).toBe(due); },
  });
  process.stdout.write(JSON.stringify({ wrong: Number(times.wrong), expect: Number(times.expect) }));
}, 300_000);`;
const inJest = JSON.parse(
  new Project({ "a.test.js": test }, { preset: "wrong-jest" }).jest().stdout,
);
ratio("under Jest, a block / expect().toBe()", inJest.wrong * 100, inJest.expect * 100, 0.05, "ns");
