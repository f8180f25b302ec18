// Projects that lean on the presets' defaults. They run with every tested version of the tools.
const { NEST_FILES, expectNestResults } = require("./nest-app");
const { Project } = require("./project");

const PRICE = 'import { price } from "./price";';
const FACTORY = '"./price", () => ({ price: () => 2 })';
const isMocked = (name) => `test("${name}", () => assert(() => price() === 2));`;

/** Each file has one test, which passes. */
const PASSING = {
  "comment.test.js": `// A comment.
    import { jest } from "@jest/globals"; ${PRICE}
    jest.mock(${FACTORY});
    test("a file that imports jest stays strict", () => assert(() => price() === 2 && !(function () { return this; })()));`,
  "alias.test.ts": `${PRICE} import { jest as j } from "@jest/globals";
    ${isMocked("an alias of jest is hoisted")}
    j.unmock("./other").mock("./price", () => ({ price: () => j.fn(() => 2)() }));`,
  "namespace.test.js": `import * as globals from "@jest/globals"; ${PRICE}
    globals.jest.mock(${FACTORY});
    ${isMocked("a namespace's jest is hoisted")}`,
  "block.test.js": `import { jest as j } from "@jest/globals";
    test("a mock is hoisted in its block", () => {
      const { price } = require("./price");
      j.mock(${FACTORY});
      assert(() => price() === 2);
    });`,
  "factory.test.js": `${PRICE}
    jest.mock("./price", () => ({ price: (n = 2) => (assert(() => n > 0), deny(n > 9), n) }));
    test("a factory may use assert", () => expect(() => price(0)).toThrow("n is 0"));`,
  "react.test.jsx": `${PRICE}
    jest.mock("./price", () => { const React = require("react"); return { price: () => React.createElement("i") }; });
    test("a factory may have its own React", () => assert(() => (<b />).type === "b" && price().type === "i"));`,
  "using.test.js": `Symbol.dispose ??= Symbol.for("Symbol.dispose");
    using resource = { [Symbol.dispose]() { this.isClosed = true; } };
    test("a script has a top-level using", () => assert(() => resource.isClosed));`,
  "decorator.test.js": `const tag = (Class) => class extends Class { tagged = true; };
    @tag class A {}
    test("a script has a decorator", () => assert(() => new A().tagged));`,
  "old/factory.test.ts": `import { Service } from "./service";
    jest.mock("./service", () => {
      const d: any = () => {};
      class Base { constructor() { (this as any).name = "kept"; } }
      @d class Service extends Base { @d name!: string; m(@d a: Base) {} }
      return { Service };
    });
    test("a factory may have legacy decorators", () => assert(() => new Service().name === "kept"));`,
};

const BESIDE = {
  "price.js": "exports.price = () => 1;",
  "other.js": "",
  "old/service.ts": "",
  "old/tsconfig.json": {
    compilerOptions: {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      target: "es2020",
    },
  },
};

/** Jest 29 cannot load a module that has a top-level `await`, with or without Wrong. */
const isJest29 = require(
  `${process.env.TEST_INSTALL}/node_modules/jest/package.json`,
).version.startsWith("29.");

/** Node loads these itself, and the project's type is "module". */
const LOADED_BY_NODE = {
  "set-up.js": `import { word } from "./word.js";
    export default () => { process.env.SET_UP = word + import.meta.url.split("/").pop(); };`,
  "word.js": 'export const word = "from ";',
  "tear-down.js": `import { word } from "only-for-import";
    export default async () => console.log(word, (await import("only-for-import")).word);`,
  "node_modules/only-for-import/package.json": { exports: { import: "./index.mjs" } },
  "node_modules/only-for-import/index.mjs": 'export const word = "torn";',
  "environment.js": `import { TestEnvironment } from "jest-environment-node";
    const answer = ${isJest29 ? "" : "await"} 42;
    export default class extends TestEnvironment { async setup() { await super.setup(); this.global.answer = answer; } }`,
  "a.test.js": `import { word } from "./word.js";
    test("a", () => assert(() => process.env.SET_UP === word + "set-up.js" && answer === 42));`,
};

function testSetUps(preset) {
  test("a NestJS application passes, and shows parts", () => {
    expectNestResults(new Project(NEST_FILES, { preset }).results(["-i"]));
  });

  test("mocks, JSX, decorators and using run with no config", () => {
    const { stderr, results } = new Project({ ...PASSING, ...BESIDE }, { preset }).results(["-i"]);
    expect(stderr).not.toContain("FAIL");
    expect(results.numPassedTests).toBe(Object.keys(PASSING).length);
  });

  test("Node loads a global set-up and an environment as ES modules", () => {
    const jest = {
      preset,
      globalSetup: "./set-up.js",
      globalTeardown: "./tear-down.js",
      testEnvironment: "./environment.js",
    };
    const files = { ...LOADED_BY_NODE, "package.json": { type: "module", jest } };
    const { status, output } = new Project(files).jest();
    expect(output).toMatch(/1 passed/);
    expect(output).toContain("torn torn");
    expect(status).toBe(0);
  });
}

module.exports = { testSetUps };
