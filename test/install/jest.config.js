// These tests install from the registry, so they need the network.
module.exports = {
  ...require("../../jest.preset"),
  globalSetup: "./clone.js",
  maxWorkers: 1,
  testTimeout: 600_000,
};
