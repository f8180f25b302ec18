// What the presets supply is decided by a file's syntax, and by what the user's config really does.
require("reflect-metadata");
const { equal, rescuing } = require("wrong-jest");
const { CompiledProject, TRANSFORMERS } = require("./compiled-project");

const IS_STRICT = "log((function () { return this; })() === undefined);";
const TAG = "const tag = (Class) => class Tagged extends Class {};";
const OWN_REACT = '{ createElement: () => "own" }';
const RESOURCE = `Symbol.dispose ??= Symbol.for("Symbol.dispose");
  const open = () => ({ [Symbol.dispose]: () => log("closed") });`;

const CASES = {
  "React inside a function": [
    'const mock = () => { const React = require("react"); }; log(<b />);',
    ["react b"],
  ],
  "React in a comment or a string": [
    '// const React = 1, or @jsx h\nlog("/** @jsx h */ let React", <b />);',
    ["/** @jsx h */ let React", "react b"],
  ],
  "React as a property": ["const a = {}; a.React = 1; log(<b />);", ["react b"]],
  "React at the top level": [`const a = 1, React = ${OWN_REACT}; log(<b />);`, ["own"]],
  "React as a global": [
    `globalThis.React = ${OWN_REACT}; log(<b />); delete globalThis.React;`,
    ["own"],
  ],
  "a decorator before export": [`${TAG} @tag export class A {} log(A.name);`, ["Tagged"]],
  "a decorator after export": [`${TAG} export @tag class A {} log(A.name);`, ["Tagged"]],
  "a decorator in a script": [
    `${TAG} @tag class A {} log(A.name); ${IS_STRICT}`,
    ["Tagged", false],
  ],
  "a decorator after a comment, or an operator": [
    `${TAG}\n/* a */ const A =@tag class {}; log(A.name);`,
    ["Tagged"],
  ],
  "the order of a field's initializers": [
    `const add = (text) => () => (value) => value + text;
    class A { @add("a") @add("b") x = ""; } log(new A().x);`,
    ["ab"],
  ],
  "a decorator's metadata, with no Symbol.metadata": [
    `const mark = (_, { metadata }) => void (metadata.seen = true);
    @mark class A {} log(A[Symbol.metadata ?? Symbol.for("Symbol.metadata")].seen);`,
    [true],
  ],
  "static fields of a class that a decorator replaces": [
    `${TAG} @tag class A { static n = 1; } log(Object.keys(A));`,
    [["n"]],
  ],
  "an accessor, after a hashbang": [
    "#!/usr/bin/env node\nclass A { accessor n = 1; } log(new A().n);",
    [1],
  ],
  "a top-level using in a script": [
    `${RESOURCE} using größe = open(); function read() { return typeof größe; } log(read()); ${IS_STRICT}`,
    ["object", false, "closed"],
  ],
  "using with odd spaces": [`${RESOURCE} { using\ta /* b */ = open(); }`, ["closed"]],
  "import() in a script": [
    `const load = () => import /* later */ ("./other"); log(/import/.test(load)); ${IS_STRICT}`,
    [false, false],
  ],
  "the words of a module in a script": [`// import("a"), export * as b\n${IS_STRICT}`, [false]],
  "a namespace export with a comment": [
    'export * /* all */ as other from "./other"; log(exports.other.one);',
    [1],
  ],
};

describe.each(TRANSFORMERS)("%s", (compiler) => {
  test.each(Object.entries(CASES))("%s", (_, [source, wanted]) => {
    const project = new CompiledProject({ "a.js": source, "other.js": "export const one = 1;" });
    assert(() => equal(project.run(compiler, "a.js"), wanted));
  });

  test("a syntax error is the compiler's own", () => {
    const project = new CompiledProject({ "a.tsx": "import a from 'a';\nconst b: = <a />;" });
    assert(() =>
      /2 [|│] const b: =/.test(
        rescuing(() => project.run(compiler, "a.tsx")).message.replace(/\p{Cc}\[\d+m/gu, ""),
      ),
    );
  });
});

describe("a Babel config", () => {
  const resolved = (...names) => names.map((name) => require.resolve(name));
  const SOURCE = `import type { A } from "./gone"; import { Shape, one } from "./other";
    const d: any = (...all: unknown[]) => void log(all.length);
    class B { @d field: Shape = one; m(@d a: number) {} } log(new B().field, <b />);`;
  const FILES = {
    "tsconfig.json": { compilerOptions: { experimentalDecorators: true } },
    "a.tsx": SOURCE,
    "other.tsx": "export interface Shape {} export const one: number = 1;",
  };

  test.each(
    Object.entries({
      "whose plugin is named after TypeScript, and leaves it": {
        plugins: resolved("babel-plugin-transform-typescript-metadata"),
      },
      "whose plugins are named after JSX and modules, and do nothing": {
        plugins: ["./jsx-control.js", "./transform-modules-alias.js"],
      },
      "that only parses": {
        plugins: resolved("@babel/plugin-syntax-jsx"),
        parserOpts: { plugins: ["decorators"] },
      },
      "that compiles classes and modules": { presets: resolved("@babel/preset-env") },
      "that compiles types": { presets: resolved("@babel/preset-typescript") },
    }),
  )("%s, gets the rest", (_, config) => {
    const idle = "module.exports = () => ({ visitor: {} });";
    const project = new CompiledProject({
      ...FILES,
      "babel.config.json": config,
      "jsx-control.js": idle,
      "transform-modules-alias.js": idle,
    });
    assert(() => equal(project.run("babel", "a.tsx"), [3, 3, 1, "react b"]));
  });

  test("whose plugin compiles JSX under another name keeps that job", () => {
    const project = new CompiledProject({
      "babel.config.json": { presets: ["./views.js"] },
      "views.js": `module.exports = () => ({ plugins: [({ types }) => ({
        manipulateOptions: (_, parser) => parser.plugins.push("jsx"),
        visitor: { JSXElement: { exit: (path) => void path.replaceWith(types.stringLiteral("view")) } },
      })] });`,
      "a.js": "log(<b />);",
    });
    assert(() => equal(project.run("babel", "a.js"), ["view"]));
  });

  test("for a syntax that only it can parse gets the rest", () => {
    const project = new CompiledProject({
      "babel.config.json": { parserOpts: { plugins: ["doExpressions"] }, plugins: ["./do.js"] },
      "do.js": `module.exports = () => ({ visitor: { DoExpression: (path) => void path.replaceWith(path.node.body.body[0].expression) } });`,
      "a.js": "export const a = do { <b /> }; log(a);",
    });
    assert(() => equal(project.run("babel", "a.js"), ["react b"]));
  });

  test("whose plugin loops is not taken for a file that nests too deeply", () => {
    const project = new CompiledProject({
      "babel.config.json": { plugins: ["./loop.js"] },
      "loop.js":
        "const loop = () => loop() + 1; module.exports = () => ({ visitor: { Program: loop } });",
      "a.js": "1;",
    });
    assert(() => rescuing(() => project.run("babel", "a.js")).stack.includes("loop.js"));
  });
});
