// A small application, with and without claims, built for production by the real bundlers.
const fs = require("node:fs");
const vm = require("node:vm");
const { Project } = require("./project");

const program = (head, claim) => `${head}
const total = Date.now() % 1 + 7;
${claim}
console.log(total);
`;

const CLAIM = "assert(() => total > 9);";

const programsFor = (runtime) => ({
  bare: program("", ""),
  claim: program(`import { assert } from "${runtime}";`, CLAIM),
  stripped: program(`import { assert } from "${runtime}";`, CLAIM),
  dead: program(
    `import { assert } from "${runtime}";`,
    `if (process.env.NODE_ENV !== "production") ${CLAIM}`,
  ),
  equal: program(`import { equal } from "${runtime}";`, "console.log(equal([total], [7]));"),
});

const webpack = (rule) => `import webpack from "webpack";
  const build = (name, options) => new Promise((resolve, reject) => webpack({
    mode: "production",
    performance: false,
    entry: "./" + name + ".js",
    output: { filename: name + ".js" },
    module: { rules: [{ test: /\\.js$/, exclude: /node_modules/, ${rule} }] },
  }, (error, stats) => error || stats.hasErrors() || stats.hasWarnings() ? reject(error ?? stats.toString()) : resolve()));`;

/** For each bundler, the runtime to import, and code that defines `build(name, options)`. */
const BUNDLERS = {
  Vite: [
    "babel-plugin-wrong/runtime",
    `import * as vite from "vite"; import wrong from "babel-plugin-wrong/vite";
    const build = (name, options) => vite.build({
      logLevel: "warn",
      plugins: [wrong(options)],
      build: { emptyOutDir: false, rollupOptions: { input: name + ".js", output: { entryFileNames: "[name].js" } } },
    });`,
  ],
  "webpack with Babel": [
    "babel-plugin-wrong/runtime",
    webpack(`loader: "babel-loader", options: { plugins: [["wrong", options]] }`),
  ],
  "webpack with SWC": [
    "swc-plugin-wrong/runtime",
    webpack(`loader: "swc-loader", options: { jsc: { target: "es2022", experimental: {
      cacheRoot: "../cache/swc", plugins: [["swc-plugin-wrong", options]] } } }`),
  ],
};

/** Builds the named programs. Returns the bundler's `output`, and each bundle's `text`. */
function buildBundles(bundler, names) {
  const [runtime, head] = BUNDLERS[bundler];
  const programs = programsFor(runtime);
  const project = new Project({
    "package.json": { type: "module" },
    ...Object.fromEntries(names.map((name) => [`${name}.js`, programs[name]])),
    "build.js": `${head}
      for (const name of ${JSON.stringify(names)}) await build(name, name === "stripped" ? { strip: true } : {});`,
  });
  // A build is the same when a test of Vitest's starts it.
  const { status, output } = project.node(["build.js"], { VITEST: "true" });
  if (status !== 0) throw new Error(output);
  return {
    output,
    text: (name) => fs.readFileSync(project.path(`dist/${name}.js`), "utf8"),
  };
}

/** What a bundle logs or throws, in a context that has only the language's own globals. */
function outputOf(bundle) {
  const lines = [];
  try {
    vm.runInNewContext(bundle, { console: { log: (line) => lines.push(line) } });
  } catch (error) {
    lines.push(error.message);
  }
  return lines.join("\n");
}

function testBundles(bundler) {
  let output, text;
  const run = (name) => outputOf(text(name));
  beforeAll(() => {
    ({ output, text } = buildBundles(bundler, ["bare", "claim", "stripped", "dead", "equal"]));
  });

  test("builds with no warning", () => expect(output).toBe(""));

  test("a claim has its parts", () => {
    expect(run("claim")).toContain("Expected (total > 9), but\n    total is 7");
  });

  test.each(["stripped", "dead"])("a %s claim costs nothing", (name) => {
    expect(text(name).length - text("bare").length).toBeLessThanOrEqual(100);
    expect(run(name)).toBe("7");
  });

  test("equal comes without the reports", () => {
    expect(run("equal")).toBe("true\n7");
    expect(text("equal").length).toBeLessThan(text("claim").length / 3);
  });
}

module.exports = { BUNDLERS, buildBundles, testBundles };
