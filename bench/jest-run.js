const fs = require("node:fs");
const path = require("node:path");
const { time } = require("./measure");
const { hasSite } = require("./samples");

/** True if Jest has compiled a file in which a claim was rewritten. */
const holdsSite = (cache) =>
  fs
    .readdirSync(cache, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.parentPath.includes("jest-transform-cache"))
    .some(({ parentPath, name }) => hasSite(fs.readFileSync(path.join(parentPath, name), "utf8")));

/**
 * The milliseconds of one passing run of Jest, with its usual workers. A cold run has no cache.
 * Claims pass without the plugin too, so `rewrites` says whether it should have had work.
 */
function timeJest(project, { isCold = false, rewrites = false, args = [] } = {}) {
  const cache = `${project.root}-cache`;
  if (isCold) fs.rmSync(cache, { recursive: true, force: true });
  const [bin] = project.jestArgs();
  const ms = time(() => {
    const { status, stderr } = project.node([bin, `--cacheDirectory=${cache}`, ...args]);
    if (status !== 0) throw new Error(stderr);
  });
  if (isCold && holdsSite(cache) !== rewrites) {
    throw new Error(rewrites ? "Nothing was rewritten." : "The peer's files were rewritten.");
  }
  return ms;
}

module.exports = { timeJest };
