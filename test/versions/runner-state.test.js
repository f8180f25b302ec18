// Jest's private state differs from one version to the next. test/end-to-end covers our own Jest.
const { testRunnerState } = require("../support/runner-state");

const { version } = require(`${process.env.TEST_INSTALL}/node_modules/jest/package.json`);
const onOtherJest = version === require("jest/package.json").version ? describe.skip : describe;

onOtherJest("the runner's state", testRunnerState);
