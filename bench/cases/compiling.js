// A file of nine-part claims, through each compiler with the plugin and without it.
const { COMPILERS } = require("../../test/support/compilers");
const { race, ratio } = require("../measure");
const { testFile } = require("../samples");

const { babel, swc } = COMPILERS;
const OPTIONS = { globals: ["assert"] };
const [small, large] = [testFile(200), testFile(2000)];

// Test builds make source maps, so the limits apply to those. The rest is the plugins' worst case.
for (const sourceMaps of [true, false]) {
  const settings = { sourceMaps };
  const times = race(
    {
      babel: () => babel(large, OPTIONS, settings),
      bareBabel: () => babel(large, undefined, settings),
      swc: () => swc(large, OPTIONS, settings),
      bareSwc: () => swc(large, undefined, settings),
      smallSwc: () => swc(small, OPTIONS, settings),
      smallBareSwc: () => swc(small, undefined, settings),
    },
    { rounds: 15, warmUps: 3 },
  );
  const show = (label, ours, theirs, limit, unit) =>
    ratio(label, ours, theirs, sourceMaps ? limit : undefined, unit);

  console.log(sourceMaps ? "  with source maps:" : "  without source maps:");
  show("2,000 claims, Babel plugin / bare Babel", times.babel, times.bareBabel, 1.75);
  show("2,000 claims, SWC plugin / bare SWC", times.swc, times.bareSwc, 6);
  show("2,000 claims, SWC plugin / Babel plugin", times.swc, times.babel, 0.5);
  const growth = [times.swc / times.smallSwc, times.bareSwc / times.smallBareSwc];
  show("growth from 200 to 2,000, SWC plugin / bare SWC", ...growth, 1.5, "times");
}
