// Finding what came nearest, at 100,000 and 1,000,000 elements. Linear growth is 10×.
const { assert, rescuing } = require("babel-plugin-wrong/runtime");
const { COMPILERS } = require("../../test/support/compilers");
const { race, ratio } = require("../measure");

const MOST_GROWTH = 25;

const words = (size) => Array.from({ length: size }, (_, n) => `item-${n}`);
const text = (size) => `${"<p>more</p>".repeat(size / 11)}Welcome back, Anne`;

// Each has a claim, its subject at a size, and what the report must say. The near miss comes last.
const SEARCHES = {
  "includes, in a text": ['subject.includes("Welcome back, Ann!")', text, "nearest text"],
  "test, in a text": ["/welcome back/.test(subject)", text, "i flag"],
  "includes, in a list": [
    'subject.includes("item-lasst")',
    (size) => [...words(size), "item-last"],
    "nearest item",
  ],
  "has, in a Set": [
    'subject.has("ITEM-LAST")',
    (size) => new Set([...words(size), "item-last"]),
    "nearest member",
  ],
};

for (const [label, [claim, make, wanted]] of Object.entries(SEARCHES)) {
  const code = COMPILERS.babel(`assert(() => ${claim});`, { globals: ["assert"] });
  const run = new Function("assert", "subject", code);
  const failAt = (size) => {
    const subject = make(size);
    return () => {
      const { message } = rescuing(() => run(assert, subject));
      if (!message.includes(wanted)) throw new Error(`A faulty report:\n${message}`);
    };
  };
  const { large, small } = race(
    { large: failAt(1e6), small: failAt(1e5) },
    { rounds: 5, warmUps: 1 },
  );
  ratio(`${label}: 1,000,000 / 100,000`, large, small, MOST_GROWTH);
}
