// Runs after tsc. Jest loads every module anew for each test file, so the entry points that run in a
// test's sandbox are replaced by bundles. A lazy `require` stays a file of its own, as tsc wrote it.
// The runtime is also written as ES modules, for bundlers.
const fs = require("node:fs");
const path = require("node:path");
const { parse } = require("@babel/parser");
const { traverseFast } = require("@babel/types");
const esbuild = require("esbuild");

const PACKAGES = path.join(__dirname, "../packages");

/** These share the runtime's modules, so they are one bundle and a small file for each. */
const RUNTIME_ENTRIES = ["internal/runner", "internal/checks", "runtime/index"];
const RUNTIME_BUNDLE = "runtime/bundle";
const JEST_ENTRIES = ["setup/index", "setup/install", "spec/index"];

const specifier = (from, to) =>
  path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.)/, "./");

/** Points each relative `require` at tsc's file. */
const keepRequires = (source, name) => ({
  name: "keep-requires",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, path: target, resolveDir }) => {
      if (!kind.startsWith("require")) return undefined;
      const to = path.relative(source, path.join(resolveDir, target)).replaceAll(path.sep, "/");
      return { path: specifier(name, to), external: true };
    });
  },
});

/** Names are kept and nothing is minified, so that a stack stays readable. */
function bundle(folder, name, options) {
  const source = path.join(PACKAGES, folder, "src");
  return esbuild.build({
    absWorkingDir: source,
    outfile: path.join(PACKAGES, folder, "dist", `${name}.js`),
    banner: { js: '"use strict";' },
    bundle: true,
    format: "cjs",
    packages: "external",
    platform: "node",
    target: "es2023",
    plugins: [keepRequires(source, name)],
    ...options,
  });
}

async function exportsOf(name) {
  const entryPoints = [`${name}.ts`];
  const options = { entryPoints, format: "esm", metafile: true, write: false };
  const { metafile } = await bundle("babel-plugin-wrong", name, options);
  return Object.values(metafile.outputs)[0].exports;
}

async function bundleRuntime() {
  const all = new Set();
  const reexports = [];
  for (const entry of RUNTIME_ENTRIES) {
    const names = await exportsOf(entry);
    reexports.push(`export { ${names.filter((name) => !all.has(name))} } from "./${entry}";`);
    for (const name of names) all.add(name);
    const lines = [
      '"use strict";',
      'Object.defineProperty(exports, "__esModule", { value: true });',
      `const bundle = require("${specifier(entry, RUNTIME_BUNDLE)}.js");`,
      ...names.map((name) => `exports.${name} = bundle.${name};`),
    ];
    const file = path.join(PACKAGES, "babel-plugin-wrong/dist", `${entry}.js`);
    fs.writeFileSync(file, `${lines.join("\n")}\n`);
  }
  const resolveDir = path.join(PACKAGES, "babel-plugin-wrong/src");
  const stdin = { contents: reexports.join("\n"), resolveDir };
  await bundle("babel-plugin-wrong", RUNTIME_BUNDLE, { stdin });
}

/** A bundle gains nothing from a lazy `require`, and can drop none of what it loads. Each becomes an import. */
const requiresAsImports = {
  name: "requires-as-imports",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      let contents = fs.readFileSync(file, "utf8");
      if (!contents.includes("require(")) return undefined;
      const calls = [];
      traverseFast(parse(contents, { sourceType: "module", plugins: ["typescript"] }), (node) => {
        if (node.type === "CallExpression" && node.callee.name === "require") calls.unshift(node);
      });
      for (const [at, { start, end, arguments: args }] of calls.entries()) {
        const [name, { value: source }] = [`required${at}`, args[0]];
        // The packages are CommonJS, or have all that they export as their default.
        const binding = source.startsWith(".") ? `* as ${name}` : name;
        contents = `${contents.slice(0, start)}${name}${contents.slice(end)}import ${binding} from "${source}";\n`;
      }
      return { contents, loader: "ts" };
    });
  },
};

/** A bundler drops each of these files that it does not need. */
async function bundleModules() {
  const outdir = path.join(PACKAGES, "babel-plugin-wrong/dist/esm");
  fs.rmSync(outdir, { recursive: true, force: true });
  await bundle("babel-plugin-wrong", "esm", {
    entryPoints: ["runtime/module.ts", "runtime/comparisons.ts"],
    outfile: undefined,
    outdir,
    outExtension: { ".js": ".mjs" },
    banner: {},
    format: "esm",
    platform: "neutral",
    splitting: true,
    plugins: [requiresAsImports],
  });
  const lines = [
    'export * from "./module.mjs";',
    `export { ${await exportsOf("runtime/comparisons")} } from "./comparisons.mjs";`,
    // An `import` of the CommonJS runtime has a default too.
    'export * as default from "./module.mjs";',
  ];
  fs.writeFileSync(path.join(outdir, "index.mjs"), `${lines.join("\n")}\n`);
}

bundleRuntime();
bundleModules();
for (const name of JEST_ENTRIES) bundle("wrong-jest", name, { entryPoints: [`${name}.ts`] });
