// docs/reference.md against the real exports, types, settings and options.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { DEFAULTS } = require("../../packages/babel-plugin-wrong/dist/runtime/shared/settings");
const { ROOT } = require("../support/install");
const { read } = require("../support/manual");

const page = read("docs/reference.md");

/** The first two cells of each row of the table that begins with `heading`, without backticks. */
function rowsOf(heading) {
  const [, , ...rows] = page.split(`\n| ${heading} `)[1].split("\n\n")[0].split("\n");
  return rows.map((row) =>
    row
      .replaceAll("`", "")
      .split(/ *\| */)
      .slice(1, 3),
  );
}
const namesIn = (heading) => rowsOf(heading).flatMap(([names]) => names.split(", "));

const PACKAGES = fs.readdirSync(path.join(ROOT, "packages"));

test("the modules are the packages' public subpaths", () => {
  const subpaths = PACKAGES.flatMap((name) =>
    Object.keys(JSON.parse(read(`packages/${name}/package.json`)).exports)
      .filter((subpath) => !/internal|package\.json/.test(subpath))
      .map((subpath) => name + subpath.slice(1).replace("/jest-preset", "")),
  );
  expect(new Set(namesIn("module"))).toEqual(new Set(subpaths));
});

test("the settings and their defaults", () => {
  const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  const listed = rowsOf("setting").map(([name, value]) => [camelCase(name), JSON.parse(value)]);
  expect(Object.fromEntries(listed)).toEqual(DEFAULTS);
});

test("the plugin's options", () => {
  const { readOptions } = require("../../packages/babel-plugin-wrong/dist/plugin/options");
  expect(namesIn("option").sort()).toEqual(Object.keys(readOptions({})).sort());
});

test("each environment variable that the source names", () => {
  const named = PACKAGES.flatMap((name) =>
    fs
      .readdirSync(path.join(ROOT, "packages", name, "src"), { recursive: true })
      .filter((file) => file.endsWith(".ts"))
      .flatMap((file) => read(`packages/${name}/src/${file}`).match(/\bWRONG_[A-Z_]+/g) ?? []),
  );
  const ofSettings = namesIn("setting").map((name) => `WRONG_${name.toUpperCase()}`);
  const listed = [...namesIn("other variables"), ...ofSettings];
  expect(named).toContain("WRONG_TEST");
  expect(named.filter((name) => !listed.includes(name))).toEqual([]);
});

const [DOCUMENTED, USES] = ["documented.d.ts", "uses.ts"].map((name) => path.join(__dirname, name));
const NOT_EXPORTED = ["Later", "Line", "Style", "Side"];
const [RUNTIME, SPEC] = page.split("\n## wrong-jest/spec\n");

// `inProse` are the exports that the page names, but does not declare.
describe.each([
  ["wrong-jest", RUNTIME, ["$explain", "Assert", "Deny"]],
  ["wrong-jest/spec", SPEC, ["Behaviour", "Should"]],
])("the declarations of %s", (module, text, inProse) => {
  const blocks = [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  const declarations = blocks
    .join("")
    .replace(/^(?=function|const|class|type|interface)/gm, "export ");
  const declared = (keywords) => [
    ...new Set(declarations.match(RegExp(`(?<=^export (?:${keywords}) )\\w+`, "gm"))),
  ];
  const values = declared("function|const|class");
  const types = declared("type|interface").filter((name) => !NOT_EXPORTED.includes(name));

  const files = {
    [DOCUMENTED]: `import type { ${inProse} } from "${module}";\n${declarations}`,
    [USES]: `import * as real from "${module}";
      import type * as page from "./documented";
      import type { Known } from "../../packages/babel-plugin-wrong/dist/runtime/shared/settings";
      ${values.map((name) => `real.${name} satisfies typeof page.${name};`).join("\n")}
      ${types.map(checkOfType).join("\n")}`,
  };
  let program;
  beforeAll(() => void (program = programOf(files)));

  test("name every export", () => {
    const checker = program.getTypeChecker();
    const { moduleSpecifier } = program.getSourceFile(USES).statements[0];
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier));
    const named = [...values, ...types, ...inProse.filter((name) => text.includes(name))];
    expect(named.sort()).toEqual(exports.map(({ name }) => name).sort());
  });

  test("agree with the real types", () => {
    const errors = [DOCUMENTED, USES]
      .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    expect(errors).toEqual([]);
  });
});

/** Code that compiles only if the page's type and the real one have the same members. */
function checkOfType(name) {
  const both = [`real.${name}`, name === "Config" ? "(page.Config & Known)" : `page.${name}`];
  return [both, both.toReversed()]
    .map(([a, b]) => `(value: ${a}, key: keyof ${a}): [${b}, keyof ${b}] => [value, key];`)
    .join("\n");
}

/** A program that has `files` beside those on disk. */
function programOf(files) {
  const options = {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ["lib.es2022.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (file) => file in files || fileExists(file);
  host.readFile = (file) => files[file] ?? readFile(file);
  return ts.createProgram([USES], options, host);
}
