// 40 files with 4,000 passing `expect` calls, with `explain_expect` on and off.
const { expect } = require("expect");
const { COMPILERS } = require("../../test/support/compilers");
const { PRESETS, Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { heapUsed, race, ratio } = require("../measure");
const { VARIABLES, testFile } = require("../samples");

/** All but the bare name are rewritten. */
const CALLS = [
  "expect(cart.total).toBe(due);",
  "expect(cart.count).toBeGreaterThan(least);",
  "expect(cart).toEqual({ total: due, count: 3 });",
  "expect(Object.keys(cart)).toContain('count');",
  "expect(cart.total / cart.count).toBe(least * 2);",
];

const text = testFile(100, (n) => CALLS[n % CALLS.length]);
const files = Object.fromEntries(
  Array.from({ length: 40 }, (_, n) => [`${n}.test.js`, `// ${n}\n${text}`]),
);

for (const preset of PRESETS) {
  const on = new Project({ ...files, ".wrong": "explain_expect" }, { preset });
  const off = new Project(files, { preset });
  // The cold runs leave the caches warm.
  for (const [state, limit, rounds] of [
    ["cold", 1.3, 15],
    ["warm", 1.05, 21],
  ]) {
    const isCold = state === "cold";
    const times = race(
      { on: () => timeJest(on, { isCold, rewrites: true }), off: () => timeJest(off, { isCold }) },
      { rounds, warmUps: 0, seconds: 70 },
    );
    ratio(`${state}, ${preset}, with the setting / without`, times.on, times.off, limit);
  }
}

require("babel-plugin-wrong/runtime");
const loop = COMPILERS.babel(`${VARIABLES} for (let n = 0; n < count; n++) ${CALLS[0]}`, {
  explainExpect: true,
});
if (!loop.includes("$wrongExpect")) throw new Error("The loop was not rewritten.");
const repeat = new Function("expect", "count", loop);

// The engine's own code for `expect` is on the heap too.
repeat(expect, 50_000);
const before = heapUsed();
repeat(expect, 1_000_000);
ratio("heap after a million / before", heapUsed() / 1e6, before / 1e6, 1.001, "MB");
