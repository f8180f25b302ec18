// An install from a git URL gets the root package, so the root stands in for packages/wrong-jest.
// This derives the fields that make it so. Run it after a change to that package's manifest.
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");
const FOLDER = "packages/wrong-jest";
const PLUGINS = ["babel-plugin-wrong", "swc-plugin-wrong"];

const read = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), "utf8"));
const write = (file, value) =>
  fs.writeFileSync(path.join(ROOT, file), `${JSON.stringify(value, null, 2)}\n`);

/** The same map of entry points, as seen from the root. */
function moved(value) {
  if (value === "./package.json") return value;
  if (typeof value === "string") return value.replace(/^\.\//, `./${FOLDER}/`);
  if (Array.isArray(value)) return value.map(moved);
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, moved(each)]));
}

/** The fields of the root's manifest that follow from the packages'. */
function derivedFields() {
  const preset = read(`${FOLDER}/package.json`);
  // `lerna version` runs this from the first package that it moves. It runs no script of a root
  // that has a package's name.
  const { version } = read("packages/babel-plugin-wrong/package.json");
  // npm takes a bundled package to be complete, so the root asks for what the plugins need.
  const dependencies = Object.assign(
    ...PLUGINS.map((name) => read(`packages/${name}/package.json`).dependencies),
    preset.dependencies,
    ...PLUGINS.map((name) => ({ [name]: version })),
  );
  return {
    version,
    main: moved(preset.main),
    types: moved(preset.types),
    bin: { [preset.name]: `${FOLDER}/${preset.bin[preset.name]}` },
    exports: moved(preset.exports),
    typesVersions: moved(preset.typesVersions),
    files: preset.files.map((pattern) => pattern.replace(/^!?/, `$&${FOLDER}/`)),
    engines: preset.engines,
    dependencies: Object.fromEntries(Object.entries(dependencies).sort()),
    bundleDependencies: PLUGINS,
    peerDependencies: preset.peerDependencies,
    peerDependenciesMeta: preset.peerDependenciesMeta,
  };
}

function update() {
  const fields = derivedFields();
  write("package.json", { ...read("package.json"), ...fields });

  const lock = read("package-lock.json");
  const entry = lock.packages[""];
  lock.version = fields.version;
  for (const name of Object.keys(entry)) entry[name] = fields[name] ?? entry[name];
  write("package-lock.json", lock);
}

if (require.main === module) update();

module.exports = { derivedFields };
