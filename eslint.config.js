const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = defineConfig(
  globalIgnores(["**/dist/", "**/target/", "**/coverage/", "**/test/protocol/*.js"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ["**/*.{ts,tsx,mts,cts}"],
    extends: [typescript.configs.recommended],
    // `require` is how the packages put off loading what a passing test never needs.
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/test/**", "examples/**"],
    languageOptions: { globals: { ...globals.jest, assert: "readonly", deny: "readonly" } },
  },
  { files: ["examples/browser/src/**"], languageOptions: { globals: globals.browser } },
);
