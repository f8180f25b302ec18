const { equal, rescuing, withWrong } = require("wrong-jest");

const [REPORTER] = require("wrong-jest/jest-preset").reporters;

test("takes the place of the default reporter, and of no other", () => {
  const reportersFor = (reporters) => withWrong({ reporters }).reporters;
  assert(() => equal(reportersFor(undefined), [REPORTER]));
  assert(() =>
    equal(reportersFor(["junit", ["default", { a: 1 }]]), ["junit", [REPORTER, { a: 1 }]]),
  );
  assert(() => equal(reportersFor(["summary"]), ["summary"]));
});

test("leaves its argument alone, and changes nothing the second time", () => {
  const config = {
    transform: { "\\.js$": ["babel-jest", { compact: true }] },
    setupFilesAfterEnv: ["a"],
  };
  const copy = structuredClone(config);
  const once = withWrong(config);
  assert(() => equal(config, copy) && equal(withWrong(once), once));
});

test("does not set up twice under one of our own presets", () => {
  const { setupFilesAfterEnv } = withWrong({ preset: "wrong-jest", rootDir: __dirname });
  assert(() => equal(setupFilesAfterEnv, []));
});

test.each([
  [[undefined], "needs a Jest config"],
  [[{}, { compilr: "swc" }], 'no option "compilr"'],
  [[{}, { compiler: "tsc" }], 'must be "babel" or "swc"'],
  [[{}, { modules: "a" }], "must be an array of module names"],
  [[{ preset: "no-such-preset" }], 'cannot find the preset "no-such-preset"'],
])("refuses %j", (args, expected) => {
  assert(() => rescuing(() => withWrong(...args)).message.includes(expected));
});

test.each(["wrong-jest", "wrong-jest/swc"])("%s leaves a linked Wrong uncompiled", (name) => {
  const { transformIgnorePatterns } = require(`${name}/jest-preset`);
  const isIgnored = (file) => transformIgnorePatterns.some((pattern) => RegExp(pattern).test(file));
  assert(() => isIgnored(require.resolve("babel-plugin-wrong/runtime")) && !isIgnored(__filename));
});
