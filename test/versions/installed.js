// The runners and bundlers that the combination under test has installed.
const path = require("node:path");
const COMBINATIONS = require("./combinations");

const { others } = COMBINATIONS[process.env.TEST_COMBINATION];

/** A `describe` that is skipped unless this combination has the package. */
function describeWith(name) {
  if (!COMBINATIONS.some((each) => name in each.others)) {
    throw new Error(`No combination installs ${name}, so its tests would never run.`);
  }
  return name in others ? describe : describe.skip;
}

const binOf = (name) => path.join(process.env.TEST_INSTALL, "node_modules/.bin", name);

/** What Node, Vitest and the others print when something is deprecated or doubtful. */
const WARNING = /warn|deprecat/i;

module.exports = { WARNING, binOf, describeWith, others };
