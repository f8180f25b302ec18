// What is particular to Babel. test/conformance and test/parity cover the rewrite itself.
const babel = require("@babel/core");
const { SourceMap } = require("node:module");
const { rescuing } = require("babel-plugin-wrong/runtime");

const OURS = ["babel-plugin-wrong", { globals: ["assert"] }];
const compile = (source, options) =>
  babel.transformSync(source, { configFile: false, filename: "a.js", plugins: [OURS], ...options });

test.each([
  [
    { module: [] },
    'unknown option "module". The options are modules, globals, nodeAssert, explainExpect, runtime, strip, foreignAssert.',
  ],
  [{ globals: "assert" }, 'the option "globals" must be an array of names'],
  [{ modules: [1] }, 'the option "modules" must be an array of module names'],
  [{ nodeAssert: "yes" }, 'the option "nodeAssert" must be true or false'],
])("refuses the options %j", (options, expected) => {
  const { message } = rescuing(() => compile("", { plugins: [["babel-plugin-wrong", options]] }));
  assert(() => message.includes(expected));
});

test("a block adds no import and no top-level name", () => {
  const { ast } = compile("assert(() => xs.every((x) => x.pop()));", { ast: true });
  assert(() => ast.program.body.length === 1);
});

test("an unbound name is left alone unless it is listed", () => {
  const { code } = compile("assert(() => a > 1);", { plugins: ["babel-plugin-wrong"] });
  assert(() => code === "assert(() => a > 1);");
});

test("source maps point at each part", () => {
  const { code, map } = compile("assert(() =>\n  first.pop() ===\n    second?.a.b);", {
    sourceMaps: true,
  });
  const placeOf = (name) => {
    const { originalLine, originalColumn } = new SourceMap(map).findEntry(0, code.indexOf(name));
    return `${originalLine}:${originalColumn}`;
  };
  assert(() => ["assert", "first", "pop", "second"].map(placeOf).join() === "0:0,1:2,1:8,2:4");
});

test("a coverage plugin that is listed first does not reach the claim first", () => {
  const source = "assert(() => a > 1 && b > 2);";
  const siteOf = ({ code }) => /"wrong:.*"/.exec(code)[0];
  const covered = compile(source, { plugins: [["istanbul", { exclude: [] }], OURS] });
  assert(() => covered.code.includes("cov_") && siteOf(covered) === siteOf(compile(source)));
});

test.each([
  ["Flow", "flow", "(a: any) > 1", "> 0 12,name 1 2,const 11 12"],
  [
    "an unknown operator",
    ["pipelineOperator", { proposal: "fsharp" }],
    "(a |> f) > 1",
    "> 0 12,value 1 7,const 11 12",
  ],
  ["an unknown expression", "doExpressions", "(do { a }) > 1", "> 0 14,value 1 9,const 13 14"],
])("takes %s", (_, syntax, claim, table) => {
  const { code } = compile(`assert(() => ${claim});`, { parserOpts: { plugins: [syntax] } });
  assert(() => code.includes(`"wrong:3:0:${table}:`));
});

test("parentheses as nodes change nothing", () => {
  const source = "assert((() => ((a?.b).c + (d)) > (o.m)()));";
  const [usual, withNodes] = [false, true].map(
    (createParenthesizedExpressions) =>
      /"wrong:.*"/.exec(
        compile(source, { parserOpts: { createParenthesizedExpressions } }).code,
      )[0],
  );
  assert(() => usual === withNodes);
});

test("a tree with no source text is left alone", () => {
  const ast = babel.template.program.ast("assert(() => a > 1);");
  const { code } = babel.transformFromAstSync(ast, "assert", {
    configFile: false,
    plugins: [OURS],
  });
  assert(() => code === "assert(() => a > 1);");
});

describe("a plugin that replaces an import's uses through their paths, as babel-plugin-lodash does", () => {
  const inlining = ({ types }) => ({
    visitor: {
      Program({ scope }) {
        const { path, referencePaths } = scope.getBinding("_");
        for (const { parentPath } of referencePaths) {
          parentPath.replaceWith(types.identifier(parentPath.node.property.name));
        }
        path.parentPath.remove();
      },
    },
  });
  const ours = ["babel-plugin-wrong", { globals: ["assert"], explainExpect: true }];

  test.each([
    "assert(() => [1].map(_.identity)[0] === 1)",
    "assert(() => { const first = _.one; return [first].every((n) => n === _.one); })",
    "assert(_.one > 0 && { n: _.one }.n)",
    "(() => [assert(list[0] > 0), _.one])()",
    "expect([_.one].length).toBe(list.length * _.one)",
  ])("finds each in %s", (statement) => {
    const { code } = compile(`import _ from "lodash"; ${statement};`, {
      plugins: [ours, inlining],
    });
    const run = new Function("assert", "expect", "identity", "one", "list", code);
    assert(() => code.includes("wrong:"));
    run(assert, expect, (value) => value, 1, [1]);
  });
});
