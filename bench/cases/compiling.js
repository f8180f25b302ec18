// A file of nine-part claims, through each compiler with the plugin and without it.
const { COMPILERS } = require("../../test/support/compilers");
const { race, ratio } = require("../measure");
const { testFile } = require("../samples");

const { babel, swc } = COMPILERS;
const OPTIONS = { globals: ["assert"] };
const [small, large] = [testFile(200), testFile(2000)];

const times = race(
  {
    babel: () => babel(large, OPTIONS),
    bareBabel: () => babel(large),
    swc: () => swc(large, OPTIONS),
    bareSwc: () => swc(large),
    smallSwc: () => swc(small, OPTIONS),
    smallBareSwc: () => swc(small),
  },
  { rounds: 15, warmUps: 4 },
);
ratio("2,000 claims, Babel plugin / bare Babel", times.babel, times.bareBabel, 1.75);
ratio("2,000 claims, SWC plugin / bare SWC", times.swc, times.bareSwc, 6);
ratio("2,000 claims, SWC plugin / Babel plugin", times.swc, times.babel, 0.5);
const growth = [times.swc / times.smallSwc, times.bareSwc / times.smallBareSwc];
ratio("growth from 200 to 2,000, SWC plugin / bare SWC", ...growth, 1.5, "times");
