// Copies of the project to run tests in: as it is, or set up with this checkout's build of Wrong.
const fs = require("node:fs");
const { basename, dirname, join, parse, relative } = require("node:path");
const semver = require("semver");

const ROOT = join(__dirname, "..");
const PACKAGES = ["wrong-jest", "babel-plugin-wrong", "swc-plugin-wrong"];

const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));

function link(target, path) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.symlinkSync(target, path, "junction");
}

/** Links each package by itself, so that what a runner writes in node_modules stays in the copy. */
function linkPackages(from, to) {
  for (const name of fs.readdirSync(from)) {
    const isCache = name.startsWith(".") && name !== ".bin";
    if (!isCache && !PACKAGES.includes(name)) link(join(from, name), join(to, name));
  }
}

/** Replaces `folder` with a copy of the project. The same path each time keeps caches warm. */
function copyProject(project, folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(project.dir, folder, {
    recursive: true,
    verbatimSymlinks: true,
    filter(from, to) {
      if (basename(from) === "node_modules") linkPackages(from, to);
      return !["node_modules", ".git"].includes(basename(from));
    },
  });
  const read = (file) => fs.readFileSync(join(folder, file), "utf8");
  const changed = [];
  const write = (file, text) => {
    changed.push(file);
    // The file may be a link that leads back into the project.
    fs.rmSync(join(folder, file), { force: true });
    fs.writeFileSync(join(folder, file), text);
  };
  return { folder, runner: project.runner, changed, read, write };
}

/** The packages are copied, not linked: a runner compiles whatever lies outside node_modules. */
function installWrong({ folder }) {
  const modules = join(folder, "node_modules");
  for (const name of PACKAGES) {
    const from = join(ROOT, "packages", name);
    const { files, dependencies } = readJson(join(from, "package.json"));
    const shipped = ["package.json", ...files.map((pattern) => pattern.split("/")[0])];
    for (const entry of new Set(shipped.filter((entry) => !entry.startsWith("!")))) {
      fs.cpSync(join(from, entry), join(modules, name, entry), { recursive: true });
    }
    for (const [dependency, range] of Object.entries(dependencies)) {
      const theirs = join(modules, dependency, "package.json");
      const fits = fs.existsSync(theirs) && semver.satisfies(readJson(theirs).version, range);
      if (fits || PACKAGES.includes(dependency)) continue;
      const ours = [from, ROOT].map((owner) => join(owner, "node_modules", dependency));
      link(ours.find(fs.existsSync), join(modules, name, "node_modules", dependency));
    }
  }
}

const WRAPPERS = {
  jest: (own) => [
    "jest.config.cjs",
    `const { readInitialOptions } = require(require.resolve("jest-config", { paths: [require.resolve("jest")] }));
const { withWrong } = require("wrong-jest");

module.exports = withWrong(async () => (await readInitialOptions(__dirname + "/${own}")).config);
`,
  ],
  vitest: (own) => [
    "vitest.config.mjs",
    `import wrong from "babel-plugin-wrong/vite";
${own ? `import own from "./${own}";` : "const own = {};"}

export default async (env) => {
  const config = await (typeof own === "function" ? own(env) : own);
  return { ...config, plugins: [wrong(), config.plugins] };
};
`,
  ],
};

/** Moves the runner's config aside, and writes one that adds Wrong to it. */
function wrapConfig(form) {
  const names = fs.readdirSync(form.folder);
  const find = (tool) => names.find((name) => parse(name).name === `${tool}.config`);
  const config = form.runner === "jest" ? find("jest") : (find("vitest") ?? find("vite"));
  let own = config && `own.${config}`;
  if (config) fs.renameSync(join(form.folder, config), join(form.folder, own));
  else if (form.runner === "jest") {
    const { jest = {}, ...manifest } = JSON.parse(form.read("package.json"));
    form.write("package.json", JSON.stringify(manifest, null, 2));
    form.write((own = "own.jest.config.json"), JSON.stringify(jest));
  }
  form.write(...WRAPPERS[form.runner](own));
}

/** A copy that is set up with Wrong. `files` maps names to the texts that replace the project's. */
function copyWithWrong(project, folder, files = {}) {
  const form = copyProject(project, folder);
  installWrong(form);
  wrapConfig(form);
  for (const [file, text] of Object.entries(files)) form.write(file, text);
  return form;
}

/** The project's own scripts, relative to it. */
function scriptsIn(root, folder = root) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return scriptsIn(root, path);
    return entry.isFile() && /(?<!\.d)\.[cm]?[jt]sx?$/.test(path) ? [relative(root, path)] : [];
  });
}

module.exports = { copyProject, copyWithWrong, readJson, scriptsIn };
