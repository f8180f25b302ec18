// What ./index.js runs against each install.
module.exports = {
  ...require("../../jest.preset"),
  rootDir: "..",
  roots: ["<rootDir>/conformance", "<rootDir>/versions"],
  testTimeout: 180_000,
};
