/** Compiles a snippet with each plugin, to a form in which equal rewrites are equal text. */
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const babel = require("@babel/core");

// PARITY_SWC is the folder of another @swc/core to test.
const swc = require(process.env.PARITY_SWC ?? "@swc/core");
const PLUGIN = swc.version.startsWith("1.15.") ? "swc-plugin-wrong/1.15" : "swc-plugin-wrong";

const OPTIONS = { globals: ["assert", "deny", "d", "eventually", "check"] };

const BABEL = { babelrc: false, configFile: false, sourceType: "unambiguous" };

function babelSyntax(syntax) {
  const plugins = ["decorators", "decoratorAutoAccessors", "explicitResourceManagement"];
  if (syntax !== "js") plugins.push("typescript");
  if (syntax !== "ts") plugins.push("jsx");
  return { plugins };
}

function swcSyntax(syntax) {
  const always = { decorators: true, autoAccessors: true, explicitResourceManagement: true };
  return syntax === "js"
    ? { syntax: "ecmascript", jsx: true, decoratorsBeforeExport: true, ...always }
    : { syntax: "typescript", tsx: syntax === "tsx", ...always };
}

/** `syntax` is js, ts or tsx, `first` is `runPluginFirst`, and the rest goes to SWC as it is. */
function runSwc(code, plugins, { syntax = "js", first = true, target = "esnext", module } = {}) {
  const cacheRoot = join(tmpdir(), "wrong-parity-swc");
  return swc.transformSync(code, {
    filename: `case.${syntax}`,
    swcrc: false,
    isModule: "unknown",
    sourceMaps: true,
    module,
    jsc: {
      target,
      parser: swcSyntax(syntax),
      transform: { decoratorVersion: "2022-03" },
      experimental: { cacheRoot, plugins, runPluginFirst: first },
    },
  });
}

function withSwc(code, { options = OPTIONS, times = 1, ...settings } = {}) {
  const plugins = Array.from({ length: times }, () => [PLUGIN, options]);
  return runSwc(code, plugins, settings);
}

/** Bare SWC then lowers Babel's output, so that types and JSX leave both in the same way. */
function withBabel(code, { options = OPTIONS, syntax = "js", ...settings } = {}) {
  const rewritten = babel.transformSync(code, {
    ...BABEL,
    parserOpts: babelSyntax(syntax),
    plugins: [[require("babel-plugin-wrong"), { runtime: "swc-plugin-wrong/runtime", ...options }]],
  });
  return runSwc(rewritten.code, [], { syntax, ...settings });
}

const parse = (code) => babel.parseSync(code, { ...BABEL, parserOpts: babelSyntax("js") });

/** Prints the tree again without its quotes, parentheses and layout, and renumbers our names. */
function normalise({ code }) {
  const tree = parse(code);
  const names = new Map();
  babel.types.traverseFast(tree, (node) => {
    babel.types.removeProperties(node);
    delete node.extra;
    const stem = node.type === "Identifier" && node.name.match(/^(\$wrong_*)\d+$/)?.[1];
    if (!stem) return;
    if (!names.has(node.name)) names.set(node.name, stem + names.size);
    node.name = names.get(node.name);
  });
  return babel.transformFromAstSync(tree, "", { ...BABEL, cloneInputAst: false }).code;
}

/** The site strings in compiled code, in the order they are written. */
function sitesIn({ code }) {
  const sites = [];
  babel.types.traverseFast(parse(code), ({ type, value }) => {
    if (type === "StringLiteral" && /^wrong:\d+:/.test(value)) sites.push(value);
  });
  return sites;
}

/** Both plugins write the same code, and it has `sites` rewritten calls. */
function expectParity(code, sites, settings) {
  const compiled = withSwc(code, settings);
  expect(normalise(compiled)).toBe(normalise(withBabel(code, settings)));
  expect(sitesIn(compiled)).toHaveLength(sites);
}

module.exports = { OPTIONS, expectParity, normalise, sitesIn, withBabel, withSwc };
