// The oldest version that each range allows, and the newest, in as few installs as will hold them.
// A version that is not spelt in full means the newest of its line.
// Babel 8 needs Node 22.18 or 24.11, and Jest 30. Jest 30.4 reads a project's `verbose` in its own way.
//
// Both presets get the conformance cases in every row, since their messages are compared. The lowered
// cases and the set-ups run for those in `inFull`, which are chosen so that each Node, each Jest and
// each compiler has them at least once. The slowest rows come first.
//
// The other runners and bundlers ride in these installs, as `others`. Playwright has a Node for each
// of the three ways in which its hooks meet ours. test/set-ups runs the locked Vitest, which is 4.1.
const [BABEL, SWC] = require("../support/project").PRESETS;

module.exports = [
  { node: "22", jest: "30.4", babel: "8.0.0", swc: "1.15", inFull: [BABEL, SWC], others: {} },
  {
    ...{ node: "20.19.0", jest: "29.7.0", babel: "7.28.0", swc: "1.16", inFull: [BABEL] },
    others: { vitest: "3.2.0", "@playwright/test": "1" },
  },
  {
    ...{ node: "24", jest: "30", babel: "8", swc: "1.16", inFull: [BABEL] },
    others: { vitest: "5", "@playwright/test": "1", ava: "8" },
  },
  {
    ...{ node: "22.13.0", jest: "30.0.0", babel: "7", swc: "1.16.0", inFull: [SWC] },
    others: { "@yarnpkg/cli-dist": "4", webpack: "5", "babel-loader": "10", "swc-loader": "0.2" },
  },
  {
    ...{ node: "24.0.0", jest: "29.7.0", babel: "7", swc: "1.15.0", inFull: [SWC] },
    others: { bun: "1", deno: "2", "@playwright/test": "1" },
  },
];
