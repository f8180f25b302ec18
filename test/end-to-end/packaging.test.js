// What is published, as far as it can be checked with no network. test/install has the rest.
const fs = require("node:fs");
const path = require("node:path");
const { derivedFields } = require("../../scripts/root-manifest");
const { pack, ROOT } = require("../support/install");
const { Project } = require("../support/project");

const read = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), "utf8"));
const NAMES = fs.readdirSync(path.join(ROOT, "packages"));
const root = read("package.json");

describe("the root manifest", () => {
  test.each(Object.entries(derivedFields()))(
    "has the %s that `npm run root-manifest` writes",
    (field, value) => expect(root[field]).toEqual(value),
  );

  // npm takes the peer of a bundled package to be in the bundle too, and leaves its folder empty.
  test.each(root.bundleDependencies)("bundles %s, which has no peers", (name) => {
    deny(() => "peerDependencies" in read(`packages/${name}/package.json`));
  });

  test("names entry points that the build makes", () => {
    const files = JSON.stringify([root.exports, root.typesVersions]).match(/\.\/packages\/[^"]+/g);
    assert(() => files.every((file) => fs.existsSync(path.join(ROOT, file))));
  });
});

describe("the lock", () => {
  const { packages } = read("package-lock.json");

  test("names no registry", () => {
    assert(() => Object.values(packages).every(({ resolved = "" }) => !resolved.includes(":")));
  });

  test.each(["", ...NAMES.map((name) => `packages/${name}`)])("agrees with ./%s", (folder) => {
    const manifest = read(path.join(folder, "package.json"));
    for (const field of ["version", "dependencies", "devDependencies", "peerDependencies"]) {
      expect(packages[folder][field]).toEqual(manifest[field]);
    }
  });
});

// Jest reads and parses it for each test file, and one wider character makes both slower.
test("the runtime's bundle is ASCII", () => {
  const bundle = path.join(ROOT, "packages/babel-plugin-wrong/dist/runtime/bundle.js");
  assert(() => !/\P{ASCII}/u.test(fs.readFileSync(bundle, "utf8")));
});

describe.each(NAMES)("%s", (name) => {
  const manifest = read(`packages/${name}/package.json`);

  test("has the version and the engines of the others", () => {
    assert(() => manifest.version === read("lerna.json").version);
    assert(() => manifest.engines.node === root.engines.node);
    const siblings = Object.entries(manifest.dependencies).filter(([each]) => NAMES.includes(each));
    assert(() => siblings.every(([, range]) => range === manifest.version));
  });

  test.each([
    ["publint", ["run", "--strict"]],
    ["attw", ["--format=ascii", ...wasmEntriesOf(manifest)]],
  ])("passes %s", (tool, args) => {
    const { project, tarballs } = packed();
    const { tarball } = tarballs.find((each) => each.name === name);
    const bin = path.join(ROOT, "node_modules/.bin", tool);
    const { status, output } = project.run(bin, [...args, "--", tarball]);
    assert(() => status === 0, output);
    assert(() => /All good|No problems found/.test(output));
  });
});

/** SWC loads these, and nobody imports them, so they have no types to check. */
function wasmEntriesOf({ exports }) {
  const entries = Object.keys(exports).filter((key) => /\.wasm$/.test(exports[key]));
  return entries.length > 0 ? ["--exclude-entrypoints", ...entries] : [];
}

let cached;
function packed() {
  const project = cached?.project ?? new Project({});
  return (cached ??= { project, tarballs: pack(project.root) });
}
