// Each example's own package.json asks for all that it needs.
const fs = require("node:fs");
const path = require("node:path");
const { BASKET, copyExample, npmTest, timesShown } = require("../support/example");
const { mustRun } = require("../support/outside");

function installed(name) {
  const project = copyExample(name);
  const vendor = path.join(process.env.TEST_INSTALL, "vendor");
  const plugins = fs.readdirSync(vendor).filter((file) => file.includes("-plugin-wrong-"));
  const tarballs = plugins.map((file) => path.join(vendor, file));
  mustRun("npm", ["install", "--save-dev", ...tarballs], project.root);
  return project;
}

test.each(["mocha", "node-test", "vitest", "swc-cli"])("examples/%s explains its claim", (name) => {
  const { output } = npmTest(installed(name));
  assert(() => timesShown(output, BASKET.message) === 1);
});

test("examples/browser builds its bundle", () => {
  const project = installed("browser");
  mustRun("node", ["build.js"], project.root);
  const bundle = fs.readFileSync(project.path("dist/tests.js"), "utf8");
  assert(() => /"wrong:\d+:[^"]*basket\.total >= 10"/.test(bundle));
});
