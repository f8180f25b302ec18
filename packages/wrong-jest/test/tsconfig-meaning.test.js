// Under each tsconfig.json, a program does with either preset what it does when tsc compiles it.
require("reflect-metadata");
const { CompiledProject, TRANSFORMERS } = require("./compiled-project");

const LEGACY = { experimentalDecorators: true, target: "ES2022" };
const METADATA = { ...LEGACY, emitDecoratorMetadata: true };

const FIELDS = `class Base { constructor() { (this as any).name = "set by Base"; } set seen(value: number) { log("setter", value); } }
  const key = () => (log("key"), "computed");
  class User extends Base { name!: string; seen = 1; #own = this.name; [key()] = 2; "a b" = 3; static some = 1; own() { return this.#own; } }
  class Service extends User { first = 1; declare never: 1; constructor(public given: number, readonly other = 2) { log("before"); super(); log("after", this.first); } }
  log({ ...new User() }, Object.keys(new Service(1)), new User().own(), Object.keys(User));`;

const ORDER = `const note = (name: string): any => (log("made " + name), (target: any, key: any, more: any) =>
    void log([name, typeof target, key, typeof more === "object" ? Object.keys(more) : more]));
  const key = "computed";
  @note("class 1") @note("class 2")
  class A {
    @note("field 1") @note("field 2") field = 1;
    @note("declared") declare declared: string;
    constructor(@note("first") a: number, @note("second") private b = 2, @note("third") c = 3) {}
    @note("method") method(@note("parameter") a: number, @note("pattern") { b }: any) {}
    plain(@note("alone") a: number) {}
    @note("getter") get pair() { return 1; } set pair(value) {}
    @note("computed") public [key]() {}
    @note("string") "a b"() {}
    @note("static") static s = 1;
  }
  log({ ...new A(1) });`;

const REPLACING = `const sub = (Class: any): any => class Sub extends Class {};
  const double = (_: any, __: any, { value }: any): any => ({ value() { return 2 * value.call(this); } });
  const watched = (target: any, key: string): any => Object.defineProperty(target, key, { set(value) { log("set", value); } }) && undefined;
  @sub export class A { static early = typeof A; @double one() { return 1; } @watched seen = 1; }
  @sub export default class B {}
  function make() { @sub class C {} return C; }
  log(A.name, A.early, new A().one(), B.name, exports.default.name, exports.A.name, make().name, Object.getPrototypeOf(A).name);`;

/** Logs the recorded types of a class with these members. */
const recording = (members, head = "") => `${head}
  const d: any = () => {};
  const named = (type: any): any => (Array.isArray(type) ? type.map(named) : type?.name);
  @d class A<T, N extends number> { ${members} }
  for (const key of [undefined, ..."abcdefghijklmnopqrstuvwxyz"]) for (const kind of ["type", "paramtypes", "returntype"]) {
    const found = (Reflect as any).getMetadata("design:" + kind, key ? A.prototype : A, key);
    if (found && (key || kind !== "type")) log([key, kind, named(found)].join(" "));
  }`;

const fieldsOf = (...types) =>
  types.map((type, index) => `@d ${String.fromCharCode(97 + index)}: ${type};`).join(" ");

const OTHER = {
  "other.ts": `export class Imported {} export interface Shape { a: 1 } export class Unused {}
    export enum Colour { Red = "red" } export enum Level { Low }`,
};

const ES2021 = { ...METADATA, target: "es2021" };
const IS_STRICT = "log((function (this: any) { return this; })() === undefined);";
const FACTORIES = `const made = (name: string) => (type: string) => name + " " + type;
  const React = { createElement: made("React"), Fragment: "fragment" }, h = made("h"), Frag = "own";`;
const JSX = `${FACTORIES} log(<b />, <></>); export {};`;

/** Each is `[compilerOptions, source, more]`. */
const CASES = {
  "fields below ES2022": [{ target: "ES2020" }, FIELDS],
  "fields from ES2022": [{ target: "ES2022" }, FIELDS],
  "fields with no target": [{}, FIELDS],
  "fields, defined on request": [{ target: "es2017", useDefineForClassFields: true }, FIELDS],
  "fields, assigned on request": [{ target: "ESNext", useDefineForClassFields: false }, FIELDS],
  "a field that reads a parameter property": [
    { target: "ES2021" },
    `class A { twice = this.n * 2; inner = class { m = 1 }; constructor(private n: number) {} }
    abstract class B extends A { static none?: 1; abstract x: 1; more = this.twice + 1; }
    log(new (B as any)(2).more, new (new A(1).inner)().m, Object.keys(B));`,
  ],
  "fields beside standard decorators": [
    { target: "ES2021" },
    `const add = (text: string) => () => (value: string) => value + text;
    class Base { constructor() { (this as any).name = "kept"; } }
    class A extends Base { name!: string; start = "-"; @add("a") @add("b") x = this.start; }
    log({ ...new A() });`,
  ],
  "standard decorators in a script": [
    { target: "ES2022" },
    `const tag = (value: any, { kind, name }: any) => void log(kind, name);
    @tag class A { @tag accessor a = 1; @tag static b() {} } log(A.name, new A().a);`,
  ],
  "the order and arguments of legacy decorators": [LEGACY, ORDER],
  "legacy decorators with assigned fields": [{ ...LEGACY, target: "ES2019" }, ORDER],
  "legacy decorators that replace": [{ ...LEGACY, target: "ES2020" }, REPLACING],
  "static members come last, and see the class that replaced theirs": [
    { ...LEGACY, target: "ES2020" },
    `const sub = (Class: any): any => class Sub extends Class {}, d = (_: any, key: string) => void log(key);
    @sub class A { @d static self = () => A; @d m() {} } log(A.self().name);`,
  ],
  "legacy decorators in namespaces, and on classes that merge": [
    METADATA,
    `const d: any = (target: any, key?: string) => void log(key ?? target.name);
    export namespace Shop { @d export class Item {} export class Order { @d item!: Item; } @d class Hidden {} }
    export interface Cart { a: 1 } @d export abstract class Cart<T = 1> implements Cart { @d abstract b: Shop.Item; }
    export namespace Cart { export const size = 2; }
    class Outer { make() { @d class Inner { @d c!: Outer; } return Inner; } }
    log(Cart.size, new Outer().make().name, (Reflect as any).getMetadata("design:type", Shop.Order.prototype, "item").name);`,
  ],
  "legacy decorators on auto-accessors": [
    LEGACY,
    `const d: any = (_: any, key: string, descriptor: object) => void log(key, Object.keys(descriptor));
    class A { @d accessor a = 1; static accessor b = 2; accessor #c = 3; c() { return ++this.#c; } }
    const a = new A(); a.a++; log(a.a, A.b, a.c(), Object.keys(a));`,
  ],
  "no metadata unless it is asked for": [LEGACY, recording("@d a: string;") + "log(0);"],
  "metadata of plain types": [
    METADATA,
    recording(
      fieldsOf(
        ...["string", "number", "boolean", "symbol", "bigint", "string[]", "[1, 2]", "() => 1"],
        ...["'a' | 'b'", "1 | 'b'", "any", "{ a: 1 }", "Date", "Promise<1>", "T"],
      ),
    ),
  ],
  "metadata of functions": [
    METADATA,
    recording(
      `constructor(a: Imported, @d private b: Shape, c: number = 1, e?: Local) {}
      @d a(a: string, b: 1[]): boolean { return true; }
      @d async b() {}
      c(@d a: Local): void {}`,
      'import { Imported, Shape } from "./other"; class Local {}',
    ),
    { files: OTHER },
  ],
  "metadata of accessors, and of untyped and rest parameters": [
    METADATA,
    recording(
      '@d a(a, ...b: number[]) {} @d get b(): string { return ""; } set b(value: string) {} @d c;',
    ),
  ],
  "metadata of declared types": [
    METADATA,
    recording(
      fieldsOf(
        "Text",
        "Numbers",
        "Mixed",
        "Face",
        "Alias",
        "Named",
        "N",
        "Colour",
        "Level",
        "-1",
        "readonly 1[]",
      ),
      `import { Colour, Level } from "./other"; enum Text { A = "a" } enum Numbers { A } enum Mixed { A, B = "b" }
      interface Face {} type Alias = "a" | "b"; class Local {} type Named = Local;`,
    ),
    { files: OTHER },
  ],
  "metadata of imported enums, and of files that import each other": [
    METADATA,
    recording(
      fieldsOf("Colour", "Level", "Back"),
      'import { Colour, Level } from "./other"; import { Back } from "./back"; export class Forth {}',
    ),
    {
      files: {
        ...OTHER,
        "back.ts": `import { Forth } from "./a"; const d: any = () => {}; export class Back { @d a: Forth; }`,
      },
    },
  ],
  "metadata of nullable types": [
    METADATA,
    recording(fieldsOf("string | null", "Date | undefined")),
  ],
  "metadata of nullable types, without strictNullChecks": [
    { ...METADATA, strict: false },
    recording(fieldsOf("string | null", "Date | undefined")),
  ],
  "a static field, where the base class has a static setter": [
    ES2021,
    `class Base { static set table(name: string) { log("set", name); } }
    class A extends Base { static table = "x"; } log(Object.keys(A));`,
  ],
  "a method names the class that a decorator replaced": [
    ES2021,
    `const sub = (Class: any): any => class Sub extends Class {};
    @sub class A { name() { return A.name; } } log(new A().name());`,
  ],
  "a decorator reads a private field": [
    ES2021,
    `let read: any; const Get = (given: any): any => ((read = given), () => {});
    class A { #p = 1; @Get((a: A) => a.#p) m() {} } log(read(new A()));`,
  ],
  "namespaces with variables, and that merge": [
    {},
    `namespace N { export let n = 0; export const add = () => n++; } namespace N { export const m = n + 2; }
    namespace A.B { export var c = 1; } N.add(); log(N.n, N.m, A.B.c);`,
  ],
  "metadata of an imported enum's member, and of local aliases": [
    ES2021,
    recording(
      fieldsOf("Colour.Red", "all.Level.Low", "all.Imported", "Word", "List", "Generic"),
      `import { Colour } from "./other"; import * as all from "./other";
      enum Text { A = "a" } type Word = Text; type List = string[]; type Generic = Array<1>;`,
    ),
    { files: OTHER },
  ],
  "decorators on a rest parameter and before a computed key": [
    ES2021,
    `const d = (): any => (_: any, key: string) => void log(key), key = "computed";
    class A { @d() [key]() {} m(@d() ...rest: 1[]) {} }`,
  ],
  "a decorated class in a constructor, before super": [
    ES2021,
    `const d: any = (Class: any) => void log(Class.name);
    class A extends Object { constructor() { @d class Inner {} super(); } } new A();`,
  ],
  "a module whose imports are all types is strict": [
    { ...ES2021, alwaysStrict: false },
    `import { Shape } from "./other"; class A { a?: Shape; } ${IS_STRICT}`,
    { files: OTHER },
  ],
  "a script with assigned fields is sloppy on request": [
    { ...ES2021, alwaysStrict: false },
    `class A { a = 1; } ${IS_STRICT}`,
  ],
  "import = and export =, with assigned fields": [
    ES2021,
    'import B = require("./other"); class A extends B { a = 1; } log({ ...new A() });',
    { files: { "other.ts": "class B { b = 2; } export = B;" } },
  ],
  "JSX with assigned fields, and a pragma on an import that is dropped": [
    { ...ES2021, jsx: "react" },
    `/** @jsx h */\nimport { Shape } from "./other"; import { h } from "./other";
    const d: any = () => {}; @d class A { view: Shape = <b />; } log(new A().view);`,
    {
      name: "a.tsx",
      files: { "other.tsx": `${FACTORIES} export { h }; export interface Shape {}` },
    },
  ],
  "a JSX factory with assigned fields": [
    { ...ES2021, jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Frag" },
    'import { h, Frag } from "./other"; class A { view = <></>; } log(new A().view);',
    { name: "a.tsx", files: { "other.tsx": `${FACTORIES} export { h, Frag };` } },
  ],
  "a script is strict": [{ strict: true }, IS_STRICT],
  "a script is strict by default": [{}, IS_STRICT],
  "a script is sloppy on request": [{ strict: true, alwaysStrict: false }, IS_STRICT],
  "an import of types alone is dropped": [
    {},
    'import { type A } from "./other"; log("main");',
    { files: { "other.ts": 'log("other"); export type A = 1;' } },
  ],
  "an import of types alone is kept": [
    { verbatimModuleSyntax: true },
    'import { type A } from "./other"; log("main");',
    { files: { "other.ts": 'log("other"); export type A = 1;' } },
  ],
  "classic JSX": [{ jsx: "react" }, JSX, { name: "a.tsx" }],
  "a JSX factory": [
    { jsx: "react", jsxFactory: "h", jsxFragmentFactory: "Frag" },
    'import { h, Frag } from "./other"; log(<b />, <></>);',
    { name: "a.tsx", files: { "other.tsx": `${FACTORIES} export { h, Frag };` } },
  ],
  "automatic JSX": [{ jsx: "react-jsx" }, JSX, { name: "a.tsx" }],
  "a JSX source": [{ jsx: "React-JSX", jsxImportSource: "preact" }, JSX, { name: "a.tsx" }],
  "a JSX source in a comment": [
    { jsx: "react" },
    `/** @jsxImportSource solid */ ${JSX}`,
    { name: "a.tsx" },
  ],
  "JavaScript, with allowJs": [
    { ...LEGACY, allowJs: true, jsx: "react-jsx", jsxImportSource: "preact" },
    "const d = (...all) => void log(all.length); export class A { a; m(@d p) {} } log(<b />, { ...new A() });",
    { name: "a.jsx" },
  ],
};

describe.each(Object.entries(CASES))("%s", (_, [compilerOptions, source, more = {}]) => {
  const { name = "a.ts", files } = more;
  const project = new CompiledProject({
    "base.json": { compilerOptions },
    "tsconfig.json": { extends: "./base" },
    [name]: source,
    ...files,
  });
  let wanted;
  beforeAll(() => {
    wanted = project.run("tsc", name);
  });

  test.each(TRANSFORMERS)("%s", (compiler) => {
    expect(wanted).not.toEqual([]);
    expect(project.run(compiler, name)).toEqual(wanted);
  });
});
