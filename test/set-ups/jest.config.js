// Wrong under other transformers, runners and bundlers, and in each of Jest's modes. Nearly every
// test starts a process or two, so `npm test` leaves these to .ci/run.
module.exports = {
  ...require("../../jest.preset"),
  globalSetup: "../support/install.js",
  maxWorkers: "100%",
  testTimeout: 180_000,
};
