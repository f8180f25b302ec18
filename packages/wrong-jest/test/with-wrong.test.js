const { normalize } = require("jest-config");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { equal, rescuing, withWrong } = require("wrong-jest");

const [REPORTER] = require("wrong-jest/jest-preset").reporters;
const [SETUP] = require("wrong-jest/jest-preset").setupFilesAfterEnv;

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

describe("against the config that Jest makes without it", () => {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "wrong-config-")));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const preset = (more) =>
    `module.exports = ${JSON.stringify({ transform: { b: "<rootDir>/b.js", a: "pkg" }, ...more })};`;
  const files = {
    "a.js": "",
    "b.js": "",
    "resolver.js":
      'module.exports = (name, { defaultResolver, ...rest }) => defaultResolver(name === "alias" ? "./b.js" : name, rest);',
    "base.cjs": preset({ setupFilesAfterEnv: ["./a.js"], reporters: ["summary", "default"] }),
    "data.json": '{ "transform": { "c": "./a.js" } }',
    "compiled.js": 'exports.__esModule = true; exports.default = { transform: { d: "./a.js" } };',
    "node_modules/pkg/index.js": "",
    "node_modules/pkg/jest-preset.js": preset(),
    "node_modules/babel-jest/index.js": "",
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  const normalized = async (config) => (await normalize(structuredClone(config), {})).options;

  test.each([
    { transform: { a: "./a.js", b: ["<rootDir>/b.js", { c: 1 }], c: ["pkg"] } },
    { transform: { "\\.tsx?$": "babel-jest", "\\.js$": ["babel-jest", {}], c: "babel-jest" } },
    { transform: { a: "alias" }, resolver: "<rootDir>/resolver.js" },
    { preset: "pkg" },
    { preset: "pkg", transform: { z: "./a.js", a: ["./b.js", { c: 1 }] } },
    { preset: "./base", setupFilesAfterEnv: ["./b.js"] },
    { preset: "<rootDir>/base.cjs", reporters: ["default"] },
    { preset: "./data" },
    { preset: "./compiled.js" },
  ])("wraps the same transformers, in the same order, for %j", async (given) => {
    const config = { ...given, rootDir: folder };
    const plain = await normalized(config);
    const ours = await normalized(withWrong(config));
    const wrapped = ours.transform.slice(0, -1).map(([key, , own]) => [key, own.path, own.options]);
    expect(wrapped).toEqual(plain.transform);
    expect(ours.setupFilesAfterEnv.filter((file) => file !== SETUP)).toEqual(
      plain.setupFilesAfterEnv,
    );
    expect(ours.setupFilesAfterEnv).toContain(SETUP);
    expect(ours.reporters.map(([name]) => (name === REPORTER ? "default" : name))).toEqual(
      plain.reporters?.map(([name]) => name) ?? ["default"],
    );
  });
});

test("gives its options to every transformer, also on a second call", () => {
  const once = withWrong({ transform: { "\\.js$": "babel-jest" } });
  const { transform } = withWrong(once, { modules: ["#helpers"], compiler: "swc" });
  const [[, wrapper], [, fallback]] = Object.values(transform);
  assert(() => equal(wrapper.wrong, { modules: ["#helpers"] }) && equal(wrapper.options, {}));
  assert(() => equal(fallback, { compiler: "swc", wrong: wrapper.wrong }));
});

test("takes a promise of a config, and a function that returns one", async () => {
  const wanted = withWrong({ bail: 1 });
  assert(equal(await withWrong(Promise.resolve({ bail: 1 })), wanted));
  assert(equal(await withWrong(async () => ({ bail: 1 }))(), wanted));
});

test("leaves a project that is listed by its path to its own config", () => {
  const { projects, setupFilesAfterEnv } = withWrong({ projects: ["<rootDir>", { bail: 1 }] });
  assert(() => projects[0] === "<rootDir>" && equal(setupFilesAfterEnv, [SETUP]));
  assert(() => equal(projects[1].setupFilesAfterEnv, [SETUP]) && !("reporters" in projects[1]));
});
