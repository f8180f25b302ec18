// A failing comparison of 30,000 items that all differ, with its message.
const { rescuing } = require("babel-plugin-wrong/runtime");
const { expect } = require("expect");
const { failEqual } = require("../failing-claim");
const { race, ratio } = require("../measure");

const items = (start) => Array.from({ length: 30_000 }, (_, n) => start + n);
const [first, second] = [items(0), items(30_000)];

// One round, with no warm-up: our time includes loading the report code.
const times = race(
  {
    wrong: () => failEqual(first, second),
    expect: () => rescuing(() => expect(first).toEqual(second)),
  },
  { rounds: 1, warmUps: 0 },
);
ratio("equal / toEqual", times.wrong, times.expect, 0.05);
