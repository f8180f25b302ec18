// A change to `config` that can do nothing gets a warning, and never throws.
const { spawnSync } = require("node:child_process");
const { config } = require("babel-plugin-wrong/runtime");

const RUNTIME = require.resolve("babel-plugin-wrong/runtime");

test("outside Jest, each setting that has no effect says so once, with the remedy", () => {
  const script = `const { config } = require(${JSON.stringify(RUNTIME)});
    config.nodeAssert = false;
    config.explainExpect = true;
    config.explainExpect = true;
    config.set("node_assert", true);
    config.requireAssertions = true;
    config.aliasAssert = "is";
    config.set("alias_deny", "aint");
    config.width = 80;
    config.currency = "EUR";
    console.log(config.nodeAssert, config.requireAssertions, config.get("alias_deny"));`;
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], {
    encoding: "utf8",
    env: {},
  });
  expect(stdout).toBe("true true aint\n");
  expect(stderr.trimEnd().split("\n")).toEqual([
    "config.explainExpect has no effect: only the compiler reads it. Set explain_expect in .wrong, or the plugin's option explainExpect.",
    "config.nodeAssert has no effect: only the compiler reads it. Set node_assert in .wrong, or the plugin's option nodeAssert.",
    "config.requireAssertions has no effect: it needs Jest, with a preset of Wrong's or withWrong.",
    'config.aliasAssert is no setting, so it makes no alias. Call config.aliasAssert("name").',
    'config.alias_deny is no setting, so it makes no alias. Call config.aliasDeny("name").',
  ]);
});

test("under Jest, requireAssertions is set in silence", () => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  config.requireAssertions = true;
  config.requireAssertions = false;
  expect(warn.mock.calls).toEqual([]);
  warn.mockRestore();
});
