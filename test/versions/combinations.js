// The oldest version that each range allows, and the newest, in as few installs as will hold them.
// A version that is not spelt in full means the newest of its line.
// Babel 8 needs Node 22.18 or 24.11, and Jest 30. Jest 30.4 reads a project's `verbose` in its own way.
//
// Every preset gets a short test in every row. The conformance cases and the set-ups run for those in
// `inFull`, which are chosen so that each Node, each Jest and each compiler has them at least once.
// The locked Babel 7 and SWC have them in `npm test`. The slowest rows come first.
const [BABEL, SWC] = require("../support/project").PRESETS;

module.exports = [
  { node: "22", jest: "30.4", babel: "8.0.0", swc: "1.15", inFull: [BABEL, SWC] },
  { node: "20.19.0", jest: "29.7.0", babel: "7.28.0", swc: "1.16", inFull: [BABEL] },
  { node: "24", jest: "30", babel: "8", swc: "1.16", inFull: [BABEL] },
  { node: "22.13.0", jest: "30.0.0", babel: "7", swc: "1.16.0", inFull: [SWC] },
  { node: "24.0.0", jest: "29.7.0", babel: "7", swc: "1.15.0", inFull: [SWC] },
];
