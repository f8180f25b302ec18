// Tries both plugins on real packages from npm, and on new random code.
const { npmInstall, temporaryFolder } = require("../support/outside");
const { checkExpressions } = require("./expressions");
const { SOURCES, SUITES } = require("./packages");
const { checkProperties } = require("./properties");
const { checkRefusals } = require("./refusals");
const { checkSuites } = require("./suites");

const specs = Object.keys({ ...SOURCES, ...SUITES });
const install = npmInstall(temporaryFolder(), ["--ignore-scripts", "--legacy-peer-deps", ...specs]);

const faults = [
  ...checkSuites(install),
  ...checkRefusals(install),
  ...checkExpressions(install),
  ...checkProperties(),
];
for (const fault of faults) console.error(`${fault}\n`);
console.log(faults.length === 0 ? "No faults." : `Faults: ${faults.length}.`);
process.exitCode = faults.length === 0 ? 0 : 1;
