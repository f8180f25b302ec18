// Jest's private state differs from one version to the next. test/set-ups covers our own Jest.
const { testRunnerState } = require("../support/runner-state");
const COMBINATIONS = require("./combinations");

const { TEST_COMBINATION, TEST_INSTALL } = process.env;
const { version } = require(`${TEST_INSTALL}/node_modules/jest/package.json`);
// Where two combinations have one Jest, the later one runs these, since it has less else to do.
const isRepeated = COMBINATIONS.slice(Number(TEST_COMBINATION) + 1).some(
  ({ jest }) => jest === version,
);
const isCovered = isRepeated || version === require("jest/package.json").version;

(isCovered ? describe.skip : describe)("the runner's state", testRunnerState);
