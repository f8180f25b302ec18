// Tries both plugins on real packages from npm.
const { npmInstall, temporaryFolder } = require("../support/outside");
const { checkExpressions } = require("./expressions");
const { SOURCES, SUITES } = require("./packages");
const { checkSuites } = require("./suites");

const specs = Object.keys({ ...SOURCES, ...SUITES });
const install = npmInstall(temporaryFolder(), ["--ignore-scripts", "--legacy-peer-deps", ...specs]);

const faults = [...checkSuites(install), ...checkExpressions(install)];
for (const fault of faults) console.error(`${fault}\n`);
console.log(faults.length === 0 ? "No faults." : `Faults: ${faults.length}.`);
process.exitCode = faults.length === 0 ? 0 : 1;
