// A file of nine-part claims, through each compiler with the plugin and without it.
const { COMPILERS } = require("../../test/support/compilers");
const { race, ratio } = require("../measure");
const { hasSite, testFile } = require("../samples");

const { babel, swc } = COMPILERS;

const OPTIONS = { globals: ["assert"] };
const [small, large] = [testFile(200), testFile(2000)];

for (const [name, compile] of Object.entries(COMPILERS)) {
  if (!hasSite(compile(small, OPTIONS))) throw new Error(`Nothing was rewritten by ${name}.`);
}

// Test builds have source maps.
const run = (compile, source, given) => () => compile(source, given, { sourceMaps: true });

// Apart, because the garbage that Babel leaves would be collected in SWC's time.
const inBabel = race({ ours: run(babel, large, OPTIONS), bare: run(babel, large) }, { rounds: 21 });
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

ratio("2,000 claims, Babel plugin / bare Babel", inBabel.ours, inBabel.bare, 1.75);
ratio("2,000 claims, SWC plugin / bare SWC", inSwc.ours, inSwc.bare, 5);
ratio("2,000 claims, SWC plugin / Babel plugin", Number(inSwc.ours), Number(inBabel.ours), 0.5);
ratio("growth from 200 to 2,000, SWC plugin / bare SWC", ...growth, 1.5, "times");
