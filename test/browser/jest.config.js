// These tests need Chromium: `chromium` on the PATH, or its path in CHROMIUM.
module.exports = {
  ...require("../../jest.preset"),
  globalSetup: "../support/install.js",
  testTimeout: 180_000,
};
