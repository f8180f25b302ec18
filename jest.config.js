const { reporters, ...shared } = require("./jest.preset");

// Each project crawls only its own tests. The root package.json has the name of a package.
const project = (displayName, folder, more) => ({
  ...shared,
  displayName,
  roots: [`<rootDir>/${folder}`],
  ...more,
});

const installed = { globalSetup: "<rootDir>/test/support/install.js" };

module.exports = {
  reporters,
  testTimeout: 180_000,
  maxWorkers: "100%",
  projects: [
    project("runtime", "packages/babel-plugin-wrong/test"),
    project("wasm", "packages/swc-plugin-wrong/test"),
    project("preset", "packages/wrong-jest/test"),
    project("parity", "test/parity"),
    project("properties", "test/properties"),
    project("trial", "trial/test"),
    project("conformance", "test/conformance", installed),
    project("end-to-end", "test/end-to-end", installed),
  ],
};
