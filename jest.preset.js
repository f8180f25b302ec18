// The Jest config that this repository's projects share.
const { withWrong } = require("wrong-jest");

module.exports = withWrong({
  transform: { "\\.js$": ["babel-jest", { rootMode: "upward" }] },
  transformIgnorePatterns: ["/node_modules/", "/dist/", "/packages/[^/]+/runtime\\.js$"],
  testMatch: ["**/*.test.js"],
});
