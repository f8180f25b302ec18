// Files that go through TypeScript's compiler before Babel or SWC.
require("reflect-metadata");
const { equal, rescuing } = require("wrong-jest");
const { CompiledProject, TRANSFORMERS } = require("./compiled-project");

const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true, target: "es2021" };
const DECORATOR = "const d: any = () => {};";

const projectOf = (source, compilerOptions = LEGACY, more = {}) =>
  new CompiledProject({ "tsconfig.json": { compilerOptions }, "a.ts": source, ...more });

describe.each(TRANSFORMERS)("%s", (compiler) => {
  const errorOf = (...args) => rescuing(() => projectOf(...args).run(compiler, "a.ts"));

  test.each([
    ["@d class A {}", LEGACY, true],
    ["class A { n = 1; }", LEGACY, true],
    ["namespace N { export const n = 1; }", {}, true],
    ["class A { declare n: 1; m() {} } // @d, namespace N {}", LEGACY, false],
    ["class A { n = 1; }", { ...LEGACY, target: "es2022" }, false],
    ["namespace N { export type A = 1; } declare namespace M { const n: 1; }", {}, false],
  ])("for %j under %j, TypeScript is needed: %s", (source, options, isNeeded) => {
    const transpile = jest.spyOn(require("../dist/transform/tsc/transpile"), "transpile");
    projectOf(source, options).call(compiler, "process", "a.ts");
    const { length } = transpile.mock.calls;
    transpile.mockRestore();
    assert(() => length === Number(isNeeded));
  });

  test("a claim is quoted as it was written", () => {
    const { message } = errorOf(`${DECORATOR} namespace N { export let n = 1;
      @d export class A { ok = assert(() => (n as number) > 1); } } new N.A();`);
    assert(() => message.startsWith("Expected ((n as number) > 1), but\n    n is 1"));
  });

  test("a claim has parts in a file that only TypeScript can parse", () => {
    const { message } = errorOf(`${DECORATOR} class A { m(@d ...rest: 1[]) {} }
      const n = 1; assert(() => n > 1);`);
    assert(() => message === "Expected (n > 1), but\n    n is 1");
  });

  test("metadata may name a class that is declared later", () => {
    const project = projectOf(`${DECORATOR} class A { @d b!: B; } class B {}
      log((Reflect as any).getMetadata("design:type", A.prototype, "b"));`);
    assert(() => equal(project.run(compiler, "a.ts"), [Object]));
  });

  test.each([
    ["@d class A {}\nconst b: = 1;", "a.ts:2:10: Type expected."],
    ["const A = class {\n@d m() {} };", "a.ts:2:1: with experimentalDecorators, a decorator"],
    ["class A {\n@d #m() {} }", "a.ts:2:1: with experimentalDecorators, a decorator"],
  ])("%j is refused, with the place", (source, problem) => {
    assert(() => errorOf(source).message.includes(problem));
  });
});

test("metadata keeps an import that the user's own TypeScript plugin would drop", () => {
  const project = projectOf(
    `import { B } from "./b"; ${DECORATOR} @d class A { constructor(b: B) {} }
    log((Reflect as any).getMetadata("design:paramtypes", A)[0].name);`,
    LEGACY,
    {
      "b.ts": "export class B {}",
      "babel.config.json": { plugins: [require.resolve("@babel/plugin-transform-typescript")] },
    },
  );
  assert(() => equal(project.run("babel", "a.ts"), ["B"]));
});
