const fs = require("node:fs");
const { time } = require("./measure");

/** The milliseconds of one passing run of Jest, with its usual workers. A cold run has no cache. */
function timeJest(project, { isCold = false, args = [] } = {}) {
  const cache = `${project.root}-cache`;
  if (isCold) fs.rmSync(cache, { recursive: true, force: true });
  const [bin] = project.jestArgs();
  return time(() => {
    const { status, stderr } = project.node([bin, `--cacheDirectory=${cache}`, ...args]);
    if (status !== 0) throw new Error(stderr);
  });
}

module.exports = { timeJest };
