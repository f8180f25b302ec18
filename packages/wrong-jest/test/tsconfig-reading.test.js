// Which tsconfig.json a file follows, and what a broken one says.
const { equal, rescuing } = require("wrong-jest");
const { dialects } = require("../dist/transform/tsconfig");
const { CompiledProject, TRANSFORMERS } = require("./compiled-project");

const LEGACY = { compilerOptions: { experimentalDecorators: true } };
const dialectOf = (files, name = "src/a.ts") => dialects()(new CompiledProject(files).path(name));

const TEXT = `{
  // größe
  "compilerOptions": { /* on */ "experimentalDecorators": true, "target": null, },
}`;

test.each(
  Object.entries({
    "comments and trailing commas": { "tsconfig.json": TEXT },
    "a byte-order mark and CRLF": { "tsconfig.json": `\ufeff${TEXT.replaceAll("\n", "\r\n")}` },
    "UTF-16": { "tsconfig.json": Buffer.from(`\ufeff${TEXT}`, "utf16le") },
    "a legacy code page": { "tsconfig.json": Buffer.from(TEXT, "latin1") },
    "no-break spaces": { "tsconfig.json": TEXT.replaceAll("  ", "\u00a0") },
    "a base with a byte-order mark": {
      "tsconfig.json": { extends: "./base.json" },
      "base.json": `\ufeff${TEXT}`,
    },
    "a base whose path has backslashes": {
      "tsconfig.json": { extends: ".\\cfg\\a.json" },
      "cfg/a.json": LEGACY,
    },
    "a reference whose paths have backslashes": {
      "tsconfig.json": { files: [], references: [to(".\\cfg\\a.json")] },
      "cfg/a.json": { ...LEGACY, include: ["..\\src"] },
    },
    "the reference whose files may import the file": {
      "tsconfig.json": { files: [], references: ["./tools.json", "./app.json"].map(to) },
      "tools.json": { files: ["tools/build.ts"] },
      "app.json": { ...LEGACY, files: ["main.ts", "src/boot/main.ts"] },
    },
    "the only reference, whose files are elsewhere": {
      "tsconfig.json": { files: [], references: [to("./app.json")] },
      "app.json": { ...LEGACY, files: ["boot/main.ts"] },
    },
    "the root, and not a reference for a tool's config": {
      "tsconfig.json": { ...LEGACY, include: ["lib"], references: [to("./node.json")] },
      "node.json": { files: ["vite.config.ts"] },
    },
    "a base in a package": {
      "tsconfig.json": { extends: "@shop/config" },
      "node_modules/@shop/config/package.json": { tsconfig: "base.json" },
      "node_modules/@shop/config/base.json": LEGACY,
    },
    "the later of two bases": {
      "tsconfig.json": { extends: ["./off", "./on", "./empty"] },
      "off.json": { compilerOptions: { experimentalDecorators: false } },
      "on.json": LEGACY,
      "empty.json": "// Nothing yet.\n",
    },
    "the nearest of two": { "tsconfig.json": "broken", "src/tsconfig.json": LEGACY },
    "one that leaves the file out": { "tsconfig.json": { ...LEGACY, exclude: ["src"] } },
    "the reference that includes the file": {
      "tsconfig.json": { files: [], references: ["./gone", "./tools", "./app.json"].map(to) },
      "tools/tsconfig.json": { references: [to("..")] },
      "app.json": { ...LEGACY, include: ["src"] },
    },
  }),
)("follows %s", (_, files) => {
  assert(() => dialectOf(files).legacyDecorators === true);
});

function to(path) {
  return { path };
}

test("JavaScript follows it only with allowJs, and runs beside a broken one", () => {
  assert(() => equal(dialectOf({ "tsconfig.json": { extends: "./.nuxt/tsconfig" } }, "a.js"), {}));
  assert(() => equal(dialectOf({ "tsconfig.json": LEGACY }, "a.js"), {}));
});

test("a dependency follows the project's, and not its own", () => {
  const files = { "tsconfig.json": LEGACY, "node_modules/a/tsconfig.json": { extends: "gone" } };
  assert(() => dialectOf(files, "node_modules/a/src/a.ts").legacyDecorators === true);
});

test.each([
  [{}, "assign", false],
  [{ strict: true, target: "es2025" }, "define", true],
  [{ module: "NodeNext" }, "define", true],
])("beside TypeScript 5, %j has that version's defaults", (compilerOptions, fields, isStrict) => {
  const dialect = dialectOf({
    "tsconfig.json": { compilerOptions },
    "node_modules/typescript/package.json": { version: "5.9.3" },
  });
  assert(() => dialect.classFields === fields && dialect.isStrict === isStrict);
});

test.each([
  ['{\n  "include": []\n  "exclude": []\n}', "tsconfig.json:3:3: comma expected."],
  ['{\r\n  "compilerOptions": {\r\n', "tsconfig.json:3:1: close brace expected."],
  ["{\n<<<<<<< HEAD\n}", "tsconfig.json:2:1: invalid symbol."],
  ["[]", "tsconfig.json:1:1: the file must be an object."],
  ['{ "compilerOptions": {\n"strict": "true" } }', 'json:2:11: "strict" must be true or false.'],
  ['{ "compilerOptions": {\n"target": 2020 } }', 'json:2:11: "target" must be a version such'],
  ['{ "compilerOptions": {\n"jsx": "preact" } }', 'json:2:8: "jsx" must be "preserve", '],
  ['{\n"extends": "./gone" }', 'tsconfig.json:2:12: it extends "./gone", which cannot be found.'],
  ['{\n"extends": "./circle" }', ": it extends itself."],
  ['{ "extends": "./broken" }', "broken.json:2:1: value expected."],
])("says where %j is broken", (text, problem) => {
  const { message, stack } = rescuing(() =>
    dialectOf({
      "tsconfig.json": text,
      "circle.json": { extends: "./tsconfig.json" },
      "broken.json": '{ "files":\n}',
    }),
  );
  assert(() => message.includes(problem) && stack === message);
});

describe.each(TRANSFORMERS)("%s", (compiler) => {
  test("an edit to a base changes the cache key, if it changes the meaning", () => {
    const project = new CompiledProject({ "tsconfig.json": { extends: "./base" }, "a.ts": "" });
    const [plain, checked, legacy] = [{}, { compilerOptions: { noEmit: true } }, LEGACY].map(
      (base) => project.write({ "base.json": base }).call(compiler, "getCacheKey", "a.ts"),
    );
    assert(() => plain === checked && plain !== legacy);
  });

  test("a decorator on a parameter names the option that it needs", () => {
    const project = new CompiledProject({ "a.ts": "class A { get(@Param() id = 1) {} }" });
    const { message } = rescuing(() => project.run(compiler, "a.ts"));
    assert(() => message.includes('Set "experimentalDecorators": true in the compilerOptions'));
  });

  test("the user's own config wins", () => {
    const project = new CompiledProject({
      "tsconfig.json": { compilerOptions: { experimentalDecorators: true, jsx: "react-jsx" } },
      "babel.config.json": {
        plugins: [
          [require.resolve("@babel/plugin-proposal-decorators"), { version: "2023-11" }],
          [require.resolve("@babel/plugin-transform-react-jsx"), { pragma: "h" }],
        ],
      },
      ".swcrc": { jsc: { transform: { decoratorVersion: "2022-03", react: { pragma: "h" } } } },
      "a.tsx": `const h = () => "h", d = (_: unknown, { kind }: any) => void log(kind);
        class A { @d m() {} } log(<b />);`,
    });
    assert(() => equal(project.run(compiler, "a.tsx"), ["method", "h"]));
  });
});

test("a broken .swcrc is named, with the line", () => {
  const project = new CompiledProject({ ".swcrc": '{\n"jsc": {} "module": {} }', "a.js": "" });
  const { message } = rescuing(() => project.run("swc", "a.js"));
  assert(() => message.startsWith(`${project.path(".swcrc")}:2:11: invalid character`));
});
