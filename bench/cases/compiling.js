// A file of nine-part claims, through each compiler with the plugin and without it.
const { COMPILERS } = require("../../test/support/compilers");
const { race, ratio } = require("../measure");
const { testFile } = require("../samples");

const { babel, swc } = COMPILERS;

const OPTIONS = { globals: ["assert"] };
const [small, large] = [testFile(200), testFile(2000)];

// Source maps add to the cost of our nodes in Babel, and dilute it in SWC. So each compiler has one
// setting in which it is held to its limits, and one in which it is known to go over.
for (const sourceMaps of [false, true]) {
  const run = (compile, source, given) => () => compile(source, given, { sourceMaps });
  // Apart, because the garbage that Babel leaves would be collected in SWC's time.
  const inBabel = race(
    { ours: run(babel, large, OPTIONS), bare: run(babel, large) },
    { rounds: 11 },
  );
  const inSwc = race(
    {
      ours: run(swc, large, OPTIONS),
      bare: run(swc, large),
      small: run(swc, small, OPTIONS),
      smallBare: run(swc, small),
    },
    { rounds: 31 },
  );
  const growth = [inSwc.ours / inSwc.small, inSwc.bare / inSwc.smallBare];
  const limits = sourceMaps ? { swc: 6, growth: 1.5 } : { babel: 1.75 };

  console.log(sourceMaps ? "  with source maps:" : "  without source maps:");
  ratio("2,000 claims, Babel plugin / bare Babel", inBabel.ours, inBabel.bare, limits.babel);
  ratio("2,000 claims, SWC plugin / bare SWC", inSwc.ours, inSwc.bare, limits.swc);
  ratio("2,000 claims, SWC plugin / Babel plugin", inSwc.ours, inBabel.ours, 0.5);
  ratio("growth from 200 to 2,000, SWC plugin / bare SWC", ...growth, limits.growth, "times");
}
